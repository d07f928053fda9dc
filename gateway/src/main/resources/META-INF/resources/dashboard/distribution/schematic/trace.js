/** Follows a network down from its sources, and then through what they do not reach. */
import { naturalOrder } from "../../format.js";
import { keyOf } from "../types.js";

/** @import { Device, DeviceType, Distribution, Load, Section } from "../types.js" */

/**
 * @typedef {DeviceType | "open" | "line" | "transformer" | "load" | "onward" | "feeder"} Shape
 *
 * @typedef {object} Item a symbol and its label
 * @property {string} key
 * @property {Shape} shape
 * @property {string} label
 * @property {Device} [device]
 *
 * @typedef {object} Span a section, a load, or the stub by which an open tie meets a node
 * @property {"section" | "load" | "stub"} kind
 * @property {string} key
 * @property {number} parent the span above it, or -1
 * @property {number} root
 * @property {Item[]} items in order from above
 *
 * @typedef {{key: string, label: string, island: boolean}} Root
 * @typedef {{roots: Root[], spans: Span[]}} Forest the spans are in depth-first order
 */

/**
 * @template T
 * @param {[string, T][]} pairs
 */
function grouped(pairs) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  for (const [key, value] of pairs) {
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

/**
 * @template {{id: string}} T
 * @param {T[]} rows
 */
const byId = (rows) => rows.toSorted((a, b) => naturalOrder(a.id, b.id));

/** @type {(model: Distribution) => Forest} */
export function trace(model) {
  const sectionsAt = grouped(
    byId(model.sections).flatMap(
      (s) =>
        /** @type {[string, Section][]} */ ([
          [s.from, s],
          [s.to, s],
        ]),
    ),
  );
  const devicesOn = grouped(byId(model.devices ?? []).map((device) => [device.section, device]));
  const loadsAt = grouped(byId(model.loads).map((load) => [load.node, load]));
  /** @type {Forest} */
  const { roots, spans } = { roots: [], spans: [] };
  /** @type {Map<string, string | undefined>} each node reached, with its feeder if that has a name */
  const reached = new Map();
  /** @type {Set<Section>} */
  const drawn = new Set();
  /** @type {{item: Item, from: string, to: string}[]} */
  const onwards = [];

  /** @type {(section: Section, node: string) => Item[]} */
  const devicesAt = (section, node) =>
    (devicesOn.get(section.id) ?? [])
      .filter((device) => device.node === node)
      .map((device) => ({
        key: keyOf("device", device.id),
        shape: device.normallyOpen ? "open" : device.type,
        label: device.id,
        device,
      }));

  /** @type {(root: Root, start: string) => void} */
  function grow(root, start) {
    /** @type {{row: Section | Load, node: string, parent: number}[]} */
    const stack = [];
    /** @type {(node: string, parent: number, above?: Section) => void} */
    function enter(node, parent, above) {
      reached.set(node, above && (above.feeder ?? reached.get(otherEnd(above, node))));
      for (const row of [...(sectionsAt.get(node) ?? []), ...(loadsAt.get(node) ?? [])].reverse()) {
        if (row !== above) stack.push({ row, node, parent });
      }
    }
    roots.push(root);
    enter(start, -1);
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { row, node, parent } = next;
      const place = { parent, root: roots.length - 1 };
      if ("node" in row) {
        const key = keyOf("load", row.id);
        spans.push({ kind: "load", key, ...place, items: [{ key, shape: "load", label: row.id }] });
        continue;
      }
      const key = keyOf("section", row.id);
      const far = otherEnd(row, node);
      const items = devicesAt(row, node);
      const kind = items.some(isOpen) ? "stub" : "section";
      if (kind === "section") {
        if (drawn.has(row)) continue;
        drawn.add(row);
        if (row.feeder && row.feeder !== reached.get(node))
          items.unshift({ key: "", shape: "feeder", label: row.feeder });
        items.push({ key, shape: row.type ?? "line", label: row.id }, ...devicesAt(row, far));
      }
      spans.push({ kind, key, ...place, items });
      // Only an island can hold a closed loop: the services refuse any other.
      if (items.some(isOpen) || reached.has(far)) {
        /** @type {Item} */
        const item = { key: "", shape: "onward", label: far };
        items.push(item);
        onwards.push({ item, from: node, to: far });
      } else {
        enter(far, spans.length - 1, row);
      }
    }
  }

  for (const { id, node } of byId(model.sources)) {
    grow({ key: keyOf("source", id), label: id, island: false }, node);
  }
  const endsFirst = [...sectionsAt].sort(([, a], [, b]) => a.length - b.length);
  for (const node of [...endsFirst.map(([name]) => name), ...loadsAt.keys()]) {
    if (!reached.has(node)) grow({ key: "", label: node, island: true }, node);
  }
  for (const { item, from, to } of onwards) {
    if (reached.get(to) !== reached.get(from)) item.label = reached.get(to) ?? to;
  }
  return { roots, spans };
}

/** @type {(section: Section, node: string) => string} */
const otherEnd = ({ from, to }, node) => (from === node ? to : from);

/** @param {Item} item */
const isOpen = ({ shape }) => shape === "open";

/**
 * The spans with the given keys, their stubs, and the way to them from their sources.
 *
 * @type {(forest: Forest, keys: Set<string>) => Forest}
 */
export function prune({ roots, spans }, keys) {
  const kept = spans.map(({ kind, key, parent }) =>
    keys.has(kind === "stub" ? spans[parent]?.key : key),
  );
  for (let i = spans.length - 1; i >= 0; i--) {
    if (kept[i] && spans[i].parent >= 0) kept[spans[i].parent] = true;
  }
  /** @type {Forest} */
  const part = { roots: [], spans: [] };
  const renumbered = new Map([[-1, -1]]);
  spans.forEach((span, i) => {
    if (!kept[i]) return;
    if (part.roots.at(-1) !== roots[span.root]) part.roots.push(roots[span.root]);
    renumbered.set(i, part.spans.length);
    const parent = renumbered.get(span.parent) ?? -1;
    part.spans.push({ ...span, parent, root: part.roots.length - 1 });
  });
  return part;
}
