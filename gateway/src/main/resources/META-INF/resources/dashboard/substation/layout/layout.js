/** Lays out a substation's single-line diagram. It is a pure function of the element graph. */
import { drawInBays } from "./in-bays.js";
import { drawInLine, fitsInLine } from "./in-line.js";
import { isBus, netlist } from "./netlist.js";
import { Sheet } from "./sheet.js";

/** @import { Substation } from "../types.js" */
/** @import { Node } from "./netlist.js" */
/** @import { Box, Diagram } from "./sheet.js" */

const MOST_BUSES_TRIED = 9;
const MOST_NODES_TRIED = 40;

/** @type {(substation: Substation) => Diagram} */
export function layOut(substation) {
  const whole = new Sheet();
  let top = 0;
  for (const nodes of netlist(substation)) {
    const { shapes, wires, box } = drawPart(nodes);
    const [dx, dy] = [-Math.round(box.left), top - Math.round(box.top)];
    /** @type {(box: Box) => Box} */
    const move = (b) => ({
      left: b.left + dx,
      top: b.top + dy,
      right: b.right + dx,
      bottom: b.bottom + dy,
    });
    for (const shape of shapes) {
      const boxes = { box: move(shape.box), labelBox: move(shape.labelBox) };
      whole.shapes.push({ ...shape, ...boxes, x: shape.x + dx, y: shape.y + dy });
    }
    for (const wire of wires) whole.wires.push({ ...wire, ...move(wire) });
    top = Math.round(box.bottom) + dy;
  }
  return whole.finish();
}

/** @type {(nodes: Node[]) => Diagram} */
function drawPart(nodes) {
  if (fitsInLine(nodes)) return drawInLine(nodes).finish();
  const busiest = nodes.toSorted((a, b) => b.chains.length - a.chains.length);
  const tried = busiest.filter(isBus);
  tried.splice(nodes.length > MOST_NODES_TRIED ? 3 : MOST_BUSES_TRIED);
  const buses = nodes.filter((node) => tried.includes(node));
  if (buses.length < 2) return drawInBays(buses[0] ?? busiest[0]).finish();

  // A mesh has no obvious top and bottom, so try the pairs of buses.
  return buses
    .flatMap((top, i) => buses.slice(i + 1).map((bottom) => drawInBays(top, bottom).finish()))
    .reduce((best, next) => (clutter(next) < clutter(best) ? next : best));
}

/**
 * How small it comes out in a landscape panel, made worse by each crossing and each length of wire.
 *
 * @param {Diagram} diagram
 */
function clutter({ wires, box }) {
  const size = Math.max(box.right - box.left, 1.5 * (box.bottom - box.top));
  return wires.reduce(
    (sum, w) =>
      sum + 100 * (w.hops.length + w.under.length) + (w.right - w.left + w.bottom - w.top) / 10,
    size,
  );
}
