/** Collects what is drawn, once a layout has decided where. Lengths are pixels at full size. */
import { isDevice } from "../types.js";
import { LINE_HEIGHT, labelLines, labelWidth } from "./labels.js";

/** @import { Element } from "../types.js" */
/** @import { Feeder, Node } from "./netlist.js" */

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 *
 * @typedef {object} Shape an element: a bar, or a symbol around x and y that its wires end on
 * @property {Element} element
 * @property {number} x
 * @property {number} y
 * @property {Box} box
 * @property {number} degrees 0 for a symbol that is fed from above
 * @property {boolean} [hub] a device with more than two sides, each of which enters its box
 * @property {Box} labelBox
 * @property {string[]} label
 *
 * @typedef {Box & {elements: string[], hops: number[], under: number[]}} Wire with the heights at
 *   which it hops over another line, and those at which it passes under a hub
 *
 * @typedef {{shapes: Shape[], wires: Wire[], dots: (Point & {elements: string[]})[], box: Box}} Diagram
 */

export const ROW = 32;
const SYMBOL_RADIUS = 10;
export const OVERHANG = 14;
export const LABEL_OFFSET = 13;
const MARGIN = 20;

/** @type {(at: Point, halfWidth: number, halfHeight?: number) => Box} */
const around = ({ x, y }, halfWidth, halfHeight = halfWidth) => ({
  left: x - halfWidth,
  top: y - halfHeight,
  right: x + halfWidth,
  bottom: y + halfHeight,
});

/** @param {Node} node */
const isHub = (node) => node.body !== undefined && isDevice(node.body);

/**
 * The room that a feeder needs on either side of its line.
 *
 * @param {Feeder} feeder
 */
export function feederRoom({ devices, terminal }) {
  const left = Math.max(OVERHANG, Math.ceil(labelWidth(terminal) / 2));
  return { left, right: Math.max(left, ...devices.map((d) => LABEL_OFFSET + labelWidth(d))) };
}

export class Sheet {
  /** @type {Shape[]} */
  shapes = [];
  /** @type {Wire[]} */
  wires = [];

  /** @type {(node: Node, left: number, right: number, y: number) => void} */
  node(node, left, right, y) {
    const element = node.body;
    if (!element) {
      if (left < right) this.#wire({ x: left, y }, { x: right, y }, node.elements);
    } else if (isHub(node)) {
      const shape = this.#shape(element, { x: left, y }, 0, { x: LABEL_OFFSET, y: 0 });
      shape.hub = true;
      shape.box.left = left - OVERHANG;
      shape.box.right = Math.max(right + OVERHANG, shape.labelBox.right + 3);
    } else {
      const shape = this.#shape(element, { x: left, y }, 0, { x: 6, y: -11 });
      shape.box = { left: left - OVERHANG, top: y, right: right + OVERHANG, bottom: y };
    }
  }

  /**
   * A straight run of devices from one node to another.
   *
   * @param {Point & {node: Node}} from
   * @param {Point & {node: Node}} to
   * @param {Element[]} devices
   * @param {Point[]} places one for each device
   */
  chain(from, to, devices, places) {
    this.#run([
      nodeStop(from),
      ...devices.map((device, i) => this.#device(device, places[i], from.y === to.y)),
      nodeStop(to),
    ]);
  }

  /**
   * @param {Point & {node: Node}} from
   * @param {Feeder} feeder
   * @param {number[]} heights one for each device, then the terminal's
   */
  feeder(from, { devices, terminal }, heights) {
    const end = { x: from.x, y: heights[devices.length] };
    const down = end.y > from.y;
    if (terminal) {
      const offset = SYMBOL_RADIUS + 3 + (labelLines(terminal).length * LINE_HEIGHT) / 2;
      const label = { x: -labelWidth(terminal) / 2, y: down ? offset : -offset };
      this.#shape(terminal, end, down ? 0 : 180, label);
    }
    this.#run([
      nodeStop(from),
      ...devices.map((device, i) => this.#device(device, { x: from.x, y: heights[i] }, false)),
      { ...end, radius: SYMBOL_RADIUS, elements: terminal ? [terminal.id] : [] },
    ]);
  }

  /** @returns {Diagram} */
  finish() {
    const boxes = [...this.wires, ...this.shapes.flatMap((shape) => [shape.box, shape.labelBox])];
    const box = boxes.reduce(
      (all, next) => ({
        left: Math.min(all.left, next.left - MARGIN),
        top: Math.min(all.top, next.top - MARGIN),
        right: Math.max(all.right, next.right + MARGIN),
        bottom: Math.max(all.bottom, next.bottom + MARGIN),
      }),
      boxes[0] ?? around({ x: 0, y: 0 }, MARGIN),
    );
    const { left, top, right, bottom } = box;
    const levels = [...this.wires, ...this.shapes.filter((s) => !s.hub).map((s) => s.box)].filter(
      (line) => line.top === line.bottom,
    );
    const hubs = this.shapes.filter(({ hub }) => hub);
    /** @type {(x: number) => Box[]} */
    const spanning = (x) => levels.filter((line) => line.left < x && x < line.right);
    /** @type {Map<string, Diagram["dots"][number] & {ends: number}>} */
    const meetings = new Map();
    for (const wire of this.wires) {
      if (wire.top < wire.bottom) {
        wire.under = hubs
          .filter(({ box }) => box.left < wire.left && wire.left < box.right)
          .map(({ y }) => y)
          .filter((y) => wire.top < y && y < wire.bottom);
        const heights = spanning(wire.left).map((line) => line.top);
        wire.hops = heights.filter((y) => wire.top < y && y < wire.bottom);
      }
      for (const [x, y] of [
        [wire.left, wire.top],
        [wire.right, wire.bottom],
      ]) {
        const through = spanning(x).some((line) => line.top === y) ? 2 : 0;
        const ends = (meetings.get(`${x} ${y}`)?.ends ?? through) + 1;
        meetings.set(`${x} ${y}`, { x, y, elements: wire.elements, ends });
      }
    }
    const dots = [...meetings.values()].filter(({ ends }) => ends >= 3);
    return { shapes: this.shapes, wires: this.wires, dots, box: { left, top, right, bottom } };
  }

  /** @type {(element: Element, at: Point, level: boolean) => Stop} */
  #device(element, at, level) {
    const label = level ? { x: -labelWidth(element) / 2, y: 19 } : { x: LABEL_OFFSET, y: 0 };
    this.#shape(element, at, level ? 90 : 0, label);
    return { ...at, radius: SYMBOL_RADIUS, elements: [element.id] };
  }

  /**
   * @param {Element} element
   * @param {Point} at
   * @param {number} degrees
   * @param {Point} offset from the symbol to the middle of its label's left edge
   */
  #shape(element, at, degrees, offset) {
    const label = labelLines(element);
    const halfWidth = labelWidth(element) / 2;
    const middle = { x: at.x + offset.x + halfWidth, y: at.y + offset.y };
    const labelBox = around(middle, halfWidth, (label.length * LINE_HEIGHT) / 2);
    /** @type {Shape} */
    const shape = { element, ...at, box: around(at, SYMBOL_RADIUS), degrees, label, labelBox };
    this.shapes.push(shape);
    return shape;
  }

  /** @param {Stop[]} stops */
  #run(stops) {
    for (let i = 1; i < stops.length; i++) {
      const [a, b] = [stops[i - 1], stops[i]];
      const [dx, dy] = [Math.sign(b.x - a.x), Math.sign(b.y - a.y)];
      this.#wire(
        { x: a.x + dx * a.radius, y: a.y + dy * a.radius },
        { x: b.x - dx * b.radius, y: b.y - dy * b.radius },
        [...a.elements, ...b.elements],
      );
    }
  }

  /** @type {(a: Point, b: Point, elements: string[]) => void} */
  #wire(a, b, elements) {
    const [left, right] = [Math.min(a.x, b.x), Math.max(a.x, b.x)];
    const [top, bottom] = [Math.min(a.y, b.y), Math.max(a.y, b.y)];
    this.wires.push({ left, top, right, bottom, elements, hops: [], under: [] });
  }
}

/** @typedef {Point & {radius: number, elements: string[]}} Stop where a wire ends */

/** @type {(at: Point & {node: Node}) => Stop} */
function nodeStop({ x, y, node }) {
  return { x, y, radius: isHub(node) ? SYMBOL_RADIUS : 0, elements: node.elements };
}
