/** What the address chooses on a distribution model's page. */
import { choose } from "../route.js";
import { coursesOf, lookUp, stepsOf } from "./impacts.js";
import { drawingOf } from "./map/atlas.js";
import { text } from "./text.js";

/** @import { Distribution, FeederResult, Share } from "./types.js" */

/** With more sections than this, the schematic opens on one feeder. */
export const MOST_SECTIONS_AT_FIRST = 5000;

/** @typedef {ReturnType<typeof selectionOf>} Selection */

/**
 * @template {string} K
 * @param {Record<K, string>} labels
 * @param {string | null} wanted
 * @returns {K} the first, unless another is wanted
 */
export function oneOf(labels, wanted) {
  const keys = /** @type {K[]} */ (Object.keys(labels));
  return keys.find((key) => key === wanted) ?? keys[0];
}

/**
 * @param {Distribution} model
 * @param {FeederResult} result
 * @param {URLSearchParams} choices
 */
export function selectionOf(model, result, choices) {
  const { sections, loads } = lookUp(result);
  const chosen = choices.get("on") ?? "";
  const courses = coursesOf(result, chosen);
  /** @type {import("./impacts.js").Course | undefined} */
  const course = courses[Number(choices.get("outcome"))] ?? courses[0];
  const feeders = [
    ...new Set([
      ...result.feeders.map(({ id }) => id),
      ...result.sections.map(({ feeder }) => feeder),
    ]),
  ];
  const large =
    model.sections.length > MOST_SECTIONS_AT_FIRST &&
    feeders.length > 1 &&
    drawingOf(model, choices) === "schematic";
  const asked =
    feeders.find((id) => id === choices.get("feeder")) ??
    (large && !choices.has("whole") ? feeders[0] : undefined);
  const measures = Object.fromEntries(
    Object.entries(text.measures).filter(
      ([key]) => result.system[/** @type {keyof Share} */ (key)] || key === "saidiHours",
    ),
  );
  return {
    chosen,
    courses,
    course,
    response: course && stepsOf(result, course.outcome),
    feeders,
    /** The one that is drawn: a choice on another feeder takes the drawing there. */
    feeder:
      asked === undefined
        ? undefined
        : ((sections.get(chosen) ?? loads.get(chosen))?.feeder ?? asked),
    measures,
    measure: /** @type {keyof Share} */ (oneOf(measures, choices.get("rank"))),
    colour: oneOf(text.colours, choices.get("colour")),
  };
}

/** @param {string | undefined} key */
export const pick = (key) => choose({ on: key, outcome: undefined });

/** @param {string | undefined} feeder undefined for the whole network */
export const pickFeeder = (feeder) =>
  choose({
    feeder,
    whole: feeder ? undefined : "1",
    on: undefined,
    outcome: undefined,
    matrix: undefined,
  });

/** Brings the drawing into view, after a choice in a table below it. */
export const showDrawing = () =>
  document.querySelector(".workbench")?.scrollIntoView({ block: "nearest" });
