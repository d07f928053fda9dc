/** Reads a result's impact table: what can follow a failure, and who waits for what. */
import { keyOf } from "./types.js";

/** @import { FeederResult, Fault, Interruption, LoadIndices, Outcome, SectionShare } from "./types.js" */

/**
 * @typedef {object} Course one way in which a failure can go
 * @property {"permanent" | "temporary" | "outage"} kind
 * @property {boolean} asDesigned whether every device operates
 * @property {number} perYear
 * @property {Fault} fault
 * @property {Outcome} outcome
 *
 * @typedef {Pick<Interruption, "hours" | "momentary" | "until" | "tie" | "customers">} Wait
 * @typedef {Wait & {loads: LoadIndices[]}} Step those who come back together
 *
 * @typedef {object} Lookup
 * @property {Map<string, SectionShare>} sections by key
 * @property {Map<string, LoadIndices>} loads by key
 * @property {Map<string, number>} blockOf by the key of a source, a section or a load
 * @property {Map<number, string>} worstIn by block: the key of its section with the largest SAIDI
 */

/** @type {WeakMap<FeederResult, Lookup>} */
const lookups = new WeakMap();

/** @type {(result: FeederResult) => Lookup} */
export function lookUp(result) {
  const known = lookups.get(result);
  if (known) return known;
  const sections = new Map(result.sections.map((row) => [keyOf("section", row.id), row]));
  const loads = new Map(result.loads.map((row) => [keyOf("load", row.id), row]));
  const blockOf = new Map([...sections, ...loads].map(([key, { block }]) => [key, block]));
  for (const { id, number, parent } of result.blocks) {
    if (typeof parent !== "number") blockOf.set(keyOf("source", id), number);
  }
  const worstIn = new Map([...sections].reverse().map(([key, { block }]) => [block, key]));
  lookups.set(result, { sections, loads, blockOf, worstIn });
  return { sections, loads, blockOf, worstIn };
}

/**
 * Of a section or a source, permanent faults first. It has none if it never fails.
 *
 * @type {(result: FeederResult, key: string) => Course[]}
 */
export function coursesOf(result, key) {
  /** @type {(kind: Course["kind"], fault: Fault | undefined, perYear: number) => Course[]} */
  const courses = (kind, fault, perYear) =>
    fault && perYear > 0
      ? fault.outcomes.map((outcome, i) => ({
          kind,
          asDesigned: i === 0,
          perYear: perYear * outcome.probability,
          fault,
          outcome,
        }))
      : [];
  const section = lookUp(result).sections.get(key);
  if (!section) {
    return result.faults
      .filter(({ source }) => source && keyOf("source", source) === key)
      .sort((a, b) => b.failuresPerYear - a.failuresPerYear)
      .flatMap((fault) => courses("outage", fault, fault.failuresPerYear));
  }
  return [
    ...courses("permanent", result.faults[section.fault], section.failuresPerYear),
    ...courses(
      "temporary",
      result.faults[section.temporaryFault ?? -1],
      section.temporaryFailuresPerYear,
    ),
  ];
}

/**
 * The steps in order of time, and each block's position among them: -1 if it stays on.
 *
 * @type {(result: FeederResult, outcome: Outcome) => {steps: Step[], stepOfBlock: Int32Array}}
 */
export function stepsOf(result, { interruptions }) {
  /** @type {Step[]} */
  const steps = [];
  const stepOfBlock = new Int32Array(result.blocks.length).fill(-1);
  for (const part of interruptions.toSorted((a, b) => a.hours - b.hours)) {
    const { hours, momentary, until, tie } = part;
    let at = steps.findIndex((s) => s.hours === hours && s.until === until && s.tie === tie);
    if (at < 0) at = steps.push({ hours, momentary, until, tie, customers: 0, loads: [] }) - 1;
    steps[at].customers += part.customers;
    stepOfBlock.fill(at, part.firstBlock, part.lastBlock + 1);
  }
  for (const load of result.loads) steps[stepOfBlock[load.block]]?.loads.push(load);
  return { steps, stepOfBlock };
}

/**
 * By block, the FIC or the DIC that a load would have there. It colours the sections between loads.
 *
 * @type {(result: FeederResult, index: "failuresPerYear" | "outageHoursPerYear") => number[]}
 */
export function blockIndices(result, index) {
  const changes = new Float64Array(result.blocks.length + 1);
  for (const { failuresPerYear, outcomes } of result.faults) {
    for (const { probability, interruptions } of outcomes) {
      for (const { firstBlock, lastBlock, hours, momentary } of interruptions) {
        if (momentary) continue;
        const added = failuresPerYear * probability * (index === "failuresPerYear" ? 1 : hours);
        changes[firstBlock] += added;
        changes[lastBlock + 1] -= added;
      }
    }
  }
  let sum = 0;
  // A running sum leaves rounding errors where it should come back to nothing.
  const values = result.blocks.map((_, block) => ((sum += changes[block]) > 1e-10 ? sum : 0));
  for (const load of result.loads) values[load.block] = load[index];
  return values;
}
