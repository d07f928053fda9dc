/**
 * Splits a meshed network into strings that can each be drawn straight down: an ear decomposition,
 * in which a string runs between nodes of earlier strings. Between two busbars, it is a bay.
 */
import { farEnd } from "./netlist.js";

/** @import { Chain, Node } from "./netlist.js" */

/**
 * @typedef {{chain: Chain, upper: Node, lower: Node}} Drop a chain, with its way down
 *
 * @typedef {object} Strings
 * @property {Drop[][]} strings from left to right
 * @property {Node[]} order every node, each before those that hang below it
 * @property {Map<Node, Drop[]>} homes the first string to reach each node
 */

/**
 * @param {Node} top
 * @param {Node} [bottom]
 * @returns {Strings}
 */
export function splitIntoStrings(top, bottom) {
  const order = bottom ? [top, bottom] : [top];
  const reached = new Set(order);
  /** @type {Set<Chain>} */
  const used = new Set();
  /** @type {Drop[][]} */
  const strings = [];
  /** @type {Map<Node, Drop[]>} */
  const homes = new Map();

  for (const start of reached) {
    for (const chain of start.chains) {
      if (used.has(chain)) continue;
      let string = shortestEar(start, chain, reached);
      const end = string[string.length - 1].lower;
      if (reached.has(end) && order.indexOf(end) < order.indexOf(start)) {
        string = string.map((d) => ({ chain: d.chain, upper: d.lower, lower: d.upper })).reverse();
      }
      const fresh = string.map((drop) => drop.lower).filter((node) => !reached.has(node));
      order.splice(order.indexOf(string[0].upper) + 1, 0, ...fresh);

      // A string stands beside the one it branches from. Between the busbars, it comes last.
      const parent = [end, start].find((n) => n !== top && n !== bottom && reached.has(n));
      const beside = parent && homes.get(parent);
      strings.splice(beside ? strings.indexOf(beside) + 1 : strings.length, 0, string);
      for (const drop of string) {
        used.add(drop.chain);
        for (const node of [drop.upper, drop.lower]) {
          reached.add(node);
          if (!homes.has(node)) homes.set(node, string);
        }
      }
    }
  }
  return { strings, order, homes };
}

/**
 * The shortest way that leaves by a chain and ends on another node already reached. Where there is
 * none, just that chain.
 *
 * @param {Node} start
 * @param {Chain} first
 * @param {Set<Node>} reached
 * @returns {Drop[]}
 */
function shortestEar(start, first, reached) {
  const step = { chain: first, upper: start, lower: farEnd(first, start) };
  const paths = new Map([[step.lower, [step]]]);
  for (const [node, path] of paths) {
    if (reached.has(node)) return path;
    for (const chain of node.chains) {
      const lower = farEnd(chain, node);
      if (lower !== start && !paths.has(lower)) {
        paths.set(lower, [...path, { chain, upper: node, lower }]);
      }
    }
  }
  return [step];
}

/**
 * A row for each node, with room for every device, and midway in whatever play that leaves.
 *
 * @param {Strings} split
 */
export function preferredRows({ strings, order }) {
  const drops = strings.flat();
  /** @param {Drop} drop */
  const height = (drop) => Math.max(1, drop.chain.devices.length) + 1;
  const rows = new Map(order.map((node) => [node, { highest: 0, lowest: 0 }]));
  /** @param {Node} node */
  const of = (node) => rows.get(node) ?? { highest: 0, lowest: 0 };
  for (const node of order) {
    const above = drops.filter((drop) => drop.lower === node);
    of(node).highest = Math.max(0, ...above.map((drop) => of(drop.upper).highest + height(drop)));
  }
  for (const node of order.toReversed()) {
    const below = drops.filter((drop) => drop.upper === node);
    const limits = below.map((drop) => of(drop.lower).lowest - height(drop));
    of(node).lowest = below.length > 0 ? Math.min(...limits) : of(node).highest;
  }
  return order.map((node) => Math.floor((of(node).highest + of(node).lowest) / 2));
}
