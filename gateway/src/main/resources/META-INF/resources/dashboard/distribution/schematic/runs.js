/**
 * Cuts the trees into straight runs, and measures them. At each node the largest branch goes straight
 * on, and the others leave at right angles, each in a box of its own, so that nothing crosses.
 */

/** @import { Item, Span } from "./trace.js" */

/**
 * Distances are along the run. Side 0 is its left or top as seen from its parent's start, side 1 the other.
 *
 * @typedef {object} Stretch one span of a run
 * @property {Span} span
 * @property {number} start
 * @property {number} node where it meets its far node
 * @property {number} end past the node, if that is drawn out to hold more than two laterals
 * @property {number[]} items
 * @property {{run: Run, side: number, at: number}[]} laterals
 *
 * @typedef {object} Run
 * @property {boolean} vertical
 * @property {Stretch[]} stretches
 * @property {number} length
 * @property {number[]} strip by side: the room for its own symbols and labels
 * @property {number[]} reach by side: the room for its laterals too
 */

const CHARACTER = 7.4;
const LONGEST_LABEL = 16;
const GAP = 6;

/** @param {string} label */
export const shortened = (label) =>
  label.length > LONGEST_LABEL ? `${label.slice(0, 6)}…${label.slice(7 - LONGEST_LABEL)}` : label;

/** @param {string} label */
export const widthOf = (label) => shortened(label).length * CHARACTER;

/** @type {(item: Item, vertical: boolean) => number} */
const roomFor = ({ shape, label }, vertical) =>
  Math.max(
    shape === "line" ? 18 : shape === "transformer" ? 30 : 24,
    vertical ? 0 : widthOf(label) + 14,
  );

/** @type {(values: number[]) => number} */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * The runs that start at a source or at an island's first node.
 *
 * @type {(spans: Span[]) => Run[]}
 */
export function trunks(spans) {
  const sizes = spans.map(({ kind }) => (kind === "load" ? 0.5 : 1));
  /** @type {number[][]} */
  const below = spans.map(() => []);
  for (let i = spans.length - 1; i >= 0; i--) {
    below[i].sort((a, b) => sizes[b] - sizes[a] || a - b);
    const { parent } = spans[i];
    if (parent < 0) continue;
    sizes[parent] += sizes[i];
    below[parent].push(i);
  }

  /**
   * A lateral is at most half of what it leaves, so the calls nest no deeper than log2 of the spans.
   *
   * @type {(head: number, vertical: boolean) => Run}
   */
  function measure(head, vertical) {
    /** @type {Stretch[]} */
    const stretches = [];
    const taken = [0, 0];
    const longest = [0, 0];
    let widest = 0;
    for (let i = head; i !== undefined; i = below[i][0]) {
      const laterals = below[i].slice(1).map((child) => measure(child, !vertical));
      const stretch = stretchOf(spans[i], stretches.at(-1)?.end ?? 0, vertical, laterals, taken);
      stretches.push(stretch);
      for (const { run, side } of stretch.laterals)
        longest[side] = Math.max(longest[side], run.length);
      for (const { label } of spans[i].items) widest = Math.max(widest, widthOf(label));
    }
    const strip = vertical ? [16, 18 + widest] : [26, 26];
    const length = Math.max(stretches[stretches.length - 1].end, ...taken);
    return {
      vertical,
      stretches,
      length,
      strip,
      reach: strip.map((own, side) => own + longest[side]),
    };
  }
  return spans.flatMap(({ parent }, i) => (parent < 0 ? [measure(i, false)] : []));
}

/**
 * `taken` says how far along the run each side is in use, and is brought up to date.
 *
 * @type {(span: Span, start: number, vertical: boolean, runs: Run[], taken: number[]) => Stretch}
 */
function stretchOf(span, start, vertical, runs, taken) {
  const rooms = span.items.map((item) => roomFor(item, vertical));
  const least = start + sum(rooms) + (span.kind === "section" && !vertical ? 2 * GAP : 0);
  const trial = [...taken];
  /** @type {number[]} */
  const sides = runs.map(({ reach }) => {
    const free = trial.map((used) => Math.max(least, used + reach[0]));
    const side = free[0] < free[1] ? 0 : 1;
    trial[side] = free[side] + reach[1] + GAP;
    return side;
  });
  const node = Math.max(
    least,
    ...[0, 1].map((side) => taken[side] + (runs[sides.indexOf(side)]?.reach[0] ?? -Infinity)),
  );
  const laterals = runs.map((run, i) => {
    const at = Math.max(node, taken[sides[i]] + run.reach[0]);
    taken[sides[i]] = at + run.reach[1] + GAP;
    return { run, side: sides[i], at };
  });
  // Devices keep to their ends of a section, and its own label to the middle.
  const body = span.items.findIndex(({ key }) => key === span.key);
  const slack = node - start - sum(rooms);
  const items = rooms.map(
    (room, i) =>
      start + sum(rooms.slice(0, i)) + room / 2 + (slack * (1 + Math.sign(i - body))) / 2,
  );
  const end = laterals.reduce((last, { at }) => Math.max(last, at), node);
  return { span, start, node, end, items, laterals };
}
