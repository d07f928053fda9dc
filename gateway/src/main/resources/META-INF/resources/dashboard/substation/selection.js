/** Reads the address's choices against a result. A choice that no longer exists falls back. */
import { text } from "./text.js";
import { nameOf } from "./types.js";

/** @import { Contingency, EventIndices, NodalResult, Substation } from "./types.js" */

/**
 * @typedef {object} Subject something that has indices: an event, a terminal or a count of terminals
 * @property {string} key as in the address
 * @property {keyof typeof text.groups} group
 * @property {string} name
 * @property {EventIndices} indices
 *
 * @typedef {ReturnType<typeof select>} Selection
 */

const EVENTS_OF_A_CLASS = ["circuit", "generator", "load", "shunt", "sending", "receiving"];

/**
 * Named by its members, not its rank, so that a link means the same in the next version.
 *
 * @param {Contingency} contingency
 */
export const contingencyKey = ({ members }) =>
  members.map(({ element, state }) => `${element}.${state}`).join("_");

/**
 * @param {Substation} model
 * @param {NodalResult} result
 * @param {URLSearchParams} choices
 */
export function select(model, result, choices) {
  const elements = new Map(model.elements.map((element) => [element.id, element]));
  /** @param {string} id */
  const name = (id) => {
    const element = elements.get(id);
    return element ? nameOf(element) : id;
  };
  /** @type {(group: Subject["group"], id: string | number, name: string, indices: EventIndices) => Subject} */
  const subject = (group, id, name, indices) => ({ key: `${group}.${id}`, group, name, indices });
  /** @param {string} event */
  const applies = (event) =>
    !EVENTS_OF_A_CLASS.includes(event) ||
    model.elements.some(({ type, role }) => type === event || role === event);
  // The distribution only falls, so its first zero stands for the rest.
  const zero = result.fragility.findIndex((f) => f.probability === 0 && !f.sampled?.probability);
  const fragility = zero < 0 ? result.fragility : result.fragility.slice(0, zero + 1);
  const subjects = [
    ...[...new Set([...Object.keys(text.events), ...Object.keys(result.events)])]
      .filter((id) => id in result.events && applies(id))
      .map((id) =>
        subject("event", id, text.events[id] ?? result.events[id].name, result.events[id]),
      ),
    ...result.terminals.map((t) => subject("terminal", t.id, name(t.id), t)),
    ...fragility.map((f, n) => subject("atLeast", n, text.atLeastLost(n), f)).slice(1),
  ];
  const chosen = subjects.find(({ key }) => key === choices.get("of")) ?? subjects[0];
  const { contingenciesByFrequency, contingenciesByProbability } = chosen.indices;
  const rank = choices.get("rank") === "frequency" ? "frequency" : "probability";
  const ranked = rank === "frequency" ? contingenciesByFrequency : contingenciesByProbability;
  const tab = choices.get("tab") ?? "";
  return {
    elements,
    name,
    subjects,
    chosen,
    rank,
    ranked,
    tab: tab === "elements" || tab === "sensitivities" ? tab : "contingencies",
    contingency: ranked.find((c) => contingencyKey(c) === choices.get("contingency")),
    element: elements.get(choices.get("element") ?? "")?.id,
  };
}
