/** Which devices could open to keep a network radial when an open one closes. */

/** @import { Device, Distribution, Section } from "../distribution/types.js" */

/** @param {Device} device */
export const canOpen = ({ type }) => type !== "faultIndicator";

/**
 * The closed devices on the loop that closing one would make, a path between two sources being a
 * loop too.
 *
 * @type {(model: Distribution, closing: Device) => Device[] | undefined} undefined if it makes none
 */
export function devicesOnLoop({ sources, sections, devices = [] }, closing) {
  const open = new Set(
    devices.filter((one) => one.normallyOpen && one.id !== closing.id).map((one) => one.section),
  );
  const tie = sections.find(({ id }) => id === closing.section);
  if (!tie || open.has(tie.id)) return undefined;
  const fed = new Set(sources.map(({ node }) => node));
  /** @param {string} node */
  const merged = (node) => (fed.has(node) ? sources[0].node : node);
  /** @type {Map<string, Section[]>} */
  const meeting = new Map();
  for (const section of sections) {
    if (section === tie || open.has(section.id)) continue;
    for (const end of [merged(section.from), merged(section.to)]) {
      if (!meeting.get(end)?.push(section)) meeting.set(end, [section]);
    }
  }
  /** @type {(section: Section, node: string) => string} */
  const across = ({ from, to }, node) => merged(merged(from) === node ? to : from);
  const reachedBy = new Map([[merged(tie.to), tie]]);
  // Iteration takes in the entries that it adds.
  for (const node of reachedBy.keys()) {
    for (const section of meeting.get(node) ?? []) {
      if (!reachedBy.has(across(section, node))) reachedBy.set(across(section, node), section);
    }
  }
  let node = merged(tie.from);
  if (!reachedBy.has(node)) return undefined;
  const position = new Map([[tie.id, 0]]);
  for (let by = reachedBy.get(node); by && by !== tie; by = reachedBy.get(node)) {
    position.set(by.id, position.size);
    node = across(by, node);
  }
  return devices
    .filter((one) => position.has(one.section) && one.id !== closing.id && canOpen(one))
    .sort((a, b) => (position.get(a.section) ?? 0) - (position.get(b.section) ?? 0));
}
