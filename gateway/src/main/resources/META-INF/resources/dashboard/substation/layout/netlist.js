/**
 * Turns the element graph, where every element is a vertex, into what a diagram shows: nodes,
 * chains of devices in series between them, and feeders that hang from them.
 */
import { naturalOrder } from "../../format.js";
import { isDevice, isTerminal } from "../types.js";

/** @import { Element, Substation } from "../types.js" */

/**
 * @typedef {object} Node
 * @property {Element} [body] a bus, or a device with more than two sides; a junction has none
 * @property {Element} [terminal] a terminal that sits on this junction
 * @property {string[]} elements the elements that tell whether it is live
 * @property {Chain[]} chains
 * @property {Feeder[]} feeders
 *
 * @typedef {{from: Node, to: Node, devices: Element[]}} Chain
 * @typedef {{devices: Element[], terminal?: Element}} Feeder without a terminal, a spare bay
 */

/** @type {(chain: Chain, node: Node) => Node} */
export const farEnd = (chain, node) => (chain.from === node ? chain.to : chain.from);

/** @type {(chain: Chain, node: Node) => Element[]} */
export const devicesFrom = (chain, node) =>
  chain.from === node ? chain.devices : chain.devices.toReversed();

/** @param {Node} node */
export const isBus = (node) => node.body?.type === "bus";

/**
 * The connected parts of a substation. The order of its rows has no effect.
 *
 * @param {Substation} substation
 * @returns {Node[][]}
 */
export function netlist(substation) {
  const nodes = electricalNodes(substation);
  for (const node of nodes) if (joinSeries(node)) nodes.delete(node);
  for (const node of nodes) if (hangAsFeeder(node)) nodes.delete(node);
  for (const node of nodes) {
    if (node.terminal) node.feeders.push({ devices: [], terminal: node.terminal });
    node.feeders.sort((a, b) => naturalOrder(a.terminal?.id ?? "", b.terminal?.id ?? ""));
    node.chains.sort((a, b) =>
      naturalOrder(devicesFrom(a, node)[0]?.id ?? "", devicesFrom(b, node)[0]?.id ?? ""),
    );
  }
  return connectedParts([...nodes]);
}

/**
 * Every bus and terminal is a node. So is every set of devices that are all connected to each
 * other, which is how the element graph spells a junction.
 *
 * @param {Substation} substation
 */
function electricalNodes(substation) {
  const vertices = substation.elements
    .toSorted((a, b) => naturalOrder(a.id, b.id))
    .map((element, rank) => ({
      element,
      rank,
      neighbours: /** @type {Set<number>} */ (new Set()),
      sides: /** @type {Node[]} */ ([]),
    }));
  const vertexOf = new Map(vertices.map((vertex) => [vertex.element.id, vertex]));
  for (const connection of substation.connections) {
    const [from, to] = [vertexOf.get(connection.from), vertexOf.get(connection.to)];
    if (!from || !to || from === to) continue;
    from.neighbours.add(to.rank);
    to.neighbours.add(from.rank);
  }
  /** @param {(typeof vertices)[number]} vertex */
  const around = (vertex) => [...vertex.neighbours].sort((a, b) => a - b).map((i) => vertices[i]);

  /** @type {Set<Node>} */
  const nodes = new Set();
  /** @type {(elements: string[], rest?: Partial<Node>) => Node} */
  const add = (elements, rest) => {
    const node = { elements, chains: [], feeders: [], ...rest };
    nodes.add(node);
    return node;
  };

  for (const vertex of vertices.filter(({ element }) => !isDevice(element))) {
    const { element } = vertex;
    const node = add([element.id], isTerminal(element) ? { terminal: element } : { body: element });
    vertex.sides.push(node);
    for (const other of around(vertex)) {
      if (isDevice(other.element)) other.sides.push(node);
      else if (other.rank < vertex.rank) connect(other.sides[0], node, []);
    }
  }

  const devices = vertices.filter(({ element }) => isDevice(element));
  for (const device of devices) {
    const others = around(device).filter(({ element }) => isDevice(element));
    for (const other of others) {
      if (other.sides.some((side) => device.sides.includes(side))) continue;
      const clique = [device, other];
      for (const third of others) {
        if (clique.every((member) => member.neighbours.has(third.rank))) clique.push(third);
      }
      const junction = add(clique.map(({ element }) => element.id));
      for (const member of clique) member.sides.push(junction);
    }
  }

  for (const { element, sides } of devices) {
    if (sides.length <= 2) {
      connect(sides[0] ?? add([element.id]), sides[1] ?? add([element.id]), [element]);
    } else {
      // Two sides on one lead would look joined while the device is open, and they are not.
      const hub = add([element.id], { body: element });
      for (const side of sides) connect(hub, side, []);
    }
  }
  return nodes;
}

/** @type {(from: Node, to: Node, devices: Element[]) => void} */
function connect(from, to, devices) {
  const chain = { from, to, devices };
  from.chains.push(chain);
  to.chains.push(chain);
}

/** @param {Chain} chain */
function disconnect(chain) {
  for (const end of [chain.from, chain.to]) end.chains = end.chains.filter((c) => c !== chain);
}

/**
 * Dissolves a junction of just two chains, unless that would leave a chain with both ends on one node.
 *
 * @param {Node} node
 */
function joinSeries(node) {
  if (node.body || node.terminal || node.chains.length !== 2) return false;
  const [first, second] = node.chains;
  const [from, to] = [farEnd(first, node), farEnd(second, node)];
  if (from === to) return false;
  disconnect(first);
  disconnect(second);
  connect(from, to, [...devicesFrom(first, from), ...devicesFrom(second, node)]);
  return true;
}

/** @param {Node} node */
function hangAsFeeder(node) {
  if (node.body || node.chains.length !== 1 || node.feeders.length > 0) return false;
  const [chain] = node.chains;
  const root = farEnd(chain, node);
  disconnect(chain);
  root.feeders.push({ devices: devicesFrom(chain, root), terminal: node.terminal });
  return true;
}

/** @param {Node[]} nodes */
function connectedParts(nodes) {
  const left = new Set(nodes);
  const parts = [];
  for (const start of left) {
    const part = new Set([start]);
    for (const node of part) for (const chain of node.chains) part.add(farEnd(chain, node));
    for (const node of part) left.delete(node);
    parts.push(nodes.filter((node) => part.has(node)));
  }
  return parts;
}
