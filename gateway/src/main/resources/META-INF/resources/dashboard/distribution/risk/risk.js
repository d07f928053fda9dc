/** The Risk tab: the distributions of the yearly indices, and what the regulator will charge. */
import { html, nothing } from "lit";
import { count, setting } from "../../format.js";
import { notice, warnings } from "../../widgets.js";
import { fields, studies } from "./fields.js";
import { estimateIn } from "./figures.js";
import { moneyTables } from "./money.js";
import { selectionOf, spreadOf } from "./selection.js";
import { spreadCard } from "./spread.js";
import { loadTable, setTable, shareTables } from "./tables.js";
import { text } from "./text.js";

/** @import { Study } from "../../api.js" */
/** @import { Selection } from "./selection.js" */
/** @import { GroupIndex, RiskResult } from "./types.js" */

/** @type {import("../../studies/study-tab.js").StudyView} */
export const risk = {
  type: "risk",
  words: text,
  labels: text.fields,
  groups: text.groups,
  fields,
  studies,
  soFar({ convergence }, choices, beside) {
    const round = convergence.at(-1);
    if (!round) return nothing;
    const selection = selectionOf(undefined, choices);
    const spread = estimateIn(round, /** @type {GroupIndex} */ (selection.index));
    return spreadCard(
      [{ method: "simulation", spread }, ...seriesOf(resultsOf(beside), selection)],
      selection,
      text.simulated.soFar(count(round.years), inPercent(round.relativeError)),
    );
  },
  results(study, studied, choices, beside) {
    const result = /** @type {RiskResult} */ (study);
    const selection = selectionOf(result, choices);
    const series = seriesOf([result, ...resultsOf(beside)], selection);
    const simulation = series.find((one) => one.result.simulation)?.result.simulation;
    const status = simulation
      ? text.simulated[simulation.stoppedBy](
          count(simulation.years),
          inPercent(simulation.relativeError),
        )
      : "";
    return html`${spreadCard(series, selection, status)} ${caveats(result, beside)}
    ${moneyTables(result, selection, studied)} ${setTable(result, selection, choices)}
    ${shareTables(result)} ${loadTable(result, selection, choices)}`;
  },
};

/** @param {number} fraction */
const inPercent = (fraction) => `${setting(Number((100 * fraction).toPrecision(2)))}%`;

/** @param {Study[]} ended */
const resultsOf = (ended) =>
  ended.flatMap(({ result }) => (result ? [/** @type {RiskResult} */ (result)] : []));

/**
 * @param {RiskResult[]} results
 * @param {Selection} selection
 */
const seriesOf = (results, selection) =>
  results.flatMap((result) => {
    const spread = spreadOf(result, selection);
    return spread ? [{ method: result.options.method, spread, result }] : [];
  });

/**
 * What the overlaid methods add to the study's own warnings, such as that a surrogate fits badly.
 *
 * @type {(result: RiskResult, beside: Study[]) => unknown}
 */
function caveats(result, beside) {
  const own = resultsOf(beside).flatMap(({ options, warnings: all }) =>
    all
      .filter((warning) => !result.warnings.includes(warning))
      .map((warning) => `${text.methods[options.method]}: ${warning}`),
  );
  const failed = beside.flatMap(({ error }) => error ?? []);
  return html`${beside.some(({ status }) => status === "running") ? notice("info", text.overlaysRunning) : nothing}
  ${warnings(text.overlayWarnings, [...own, ...failed])}`;
}
