/** Draws nodes that follow each other: a single or sectionalised bus in a line, a ring in two. */
import { labelWidth } from "./labels.js";
import { devicesFrom, farEnd, isBus } from "./netlist.js";
import { OVERHANG, ROW, Sheet, feederRoom } from "./sheet.js";

/** @import { Chain, Node } from "./netlist.js" */

const GAP = 10;

/**
 * Whether the nodes form a line or a ring. Two diameters between two busbars are a ring too, but
 * nobody draws them as one, so buses and junctions must not be mixed.
 *
 * @param {Node[]} nodes
 */
export const fitsInLine = (nodes) =>
  nodes.every((node) => node.chains.length <= 2) &&
  (nodes.length === 1 || nodes.every(isBus) || nodes.every((node) => !node.body));

/** @type {(nodes: Node[]) => Sheet} */
export function drawInLine(nodes) {
  const end = nodes.find((node) => node.chains.length < 2);
  const order = [end ?? nodes[0]];
  /** @type {Chain[]} each leads on from the node at its position */
  const chains = [];
  for (const node of order) {
    const chain = node.chains.find((next) => !chains.includes(next));
    if (!chain) break;
    chains.push(chain);
    if (order.length < nodes.length) order.push(farEnd(chain, node));
  }

  const sheet = new Sheet();
  if (end) {
    draw(sheet, order, chains, 0, 1, 0);
    return sheet;
  }
  const half = Math.ceil(order.length / 2);
  const [upper, lower] = [order.slice(0, half), order.slice(half).reverse()];
  const [upperChains, lowerChains] = [chains.slice(0, half - 1), chains.slice(half, -1).reverse()];
  const [west, east] = [chains[chains.length - 1], chains[half - 1]];
  const y = ROW * (Math.max(3, west.devices.length, east.devices.length) + 2);
  const width = Math.max(
    draw(new Sheet(), upper, upperChains, 0, -1, 0),
    draw(new Sheet(), lower, lowerChains, y, 1, 0),
    ...west.devices.map((device) => labelWidth(device) + 2 * ROW),
  );
  draw(sheet, upper, upperChains, 0, -1, width);
  draw(sheet, lower, lowerChains, y, 1, width);

  /** @type {(chain: Chain, x: number, top: Node) => void} */
  const close = (chain, x, top) => {
    const devices = devicesFrom(chain, top);
    const places = devices.map((_, i) => ({ x, y: y / 2 + ROW * (i - (devices.length - 1) / 2) }));
    sheet.chain({ x, y: 0, node: top }, { x, y, node: farEnd(chain, top) }, devices, places);
  };
  close(west, 0, upper[0]);
  close(east, width, upper[half - 1]);
  return sheet;
}

/**
 * Draws one line from x = 0, stretched to a width, and returns the least width it needs.
 *
 * @param {Sheet} sheet
 * @param {Node[]} nodes
 * @param {Chain[]} chains
 * @param {number} y
 * @param {number} direction of the feeders: 1 is down
 * @param {number} width
 */
function draw(sheet, nodes, chains, y, direction, width) {
  const spans = nodes.map(measure);
  const pitches = chains.map(({ devices }) =>
    Math.max(ROW, ...devices.map((device) => labelWidth(device) + GAP)),
  );
  const lengths = chains.map(({ devices }, i) => devices.length * pitches[i] + 2 * (OVERHANG + 4));
  const least = [...spans.map((span) => span.width), ...lengths].reduce((a, b) => a + b);
  const slack = Math.max(0, Math.floor((width - least) / nodes.length));

  let left = 0;
  nodes.forEach((node, i) => {
    const right = Math.max(left + spans[i].width + slack, i === chains.length ? width : 0);
    const taps = spans[i].taps.map((tap) => left + Math.floor(slack / 2) + tap);
    sheet.node(node, left, right, y);
    node.feeders.forEach((feeder, f) => {
      const heights = [...feeder.devices, feeder].map((_, d) => y + direction * ROW * (d + 1.25));
      sheet.feeder({ x: taps[f], y, node }, feeder, heights);
    });
    if (i === chains.length) return;
    left = right + lengths[i];
    const devices = devicesFrom(chains[i], node);
    const places = devices.map((_, d) => ({ x: right + OVERHANG + 4 + pitches[i] * (d + 0.5), y }));
    const edge = node.body ? OVERHANG : 0;
    const to = { x: left - edge, y, node: nodes[i + 1] };
    sheet.chain({ x: right + edge, y, node }, to, devices, places);
  });
  return least;
}

/**
 * Where a node's feeders leave it, clear of its name.
 *
 * @param {Node} node
 */
function measure(node) {
  const name = labelWidth(node.body) + GAP;
  let width = 0;
  const taps = node.feeders.map((feeder, i) => {
    const room = feederRoom(feeder);
    const tap = i === 0 ? Math.max(name, room.left - OVERHANG) : width + GAP + room.left;
    width = tap + room.right;
    return tap;
  });
  return { taps, width: Math.max(width - OVERHANG, name + GAP) };
}
