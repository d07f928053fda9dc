/** The chosen distribution: its chart, and its statistics by each method. */
import { html, nothing } from "lit";
import { csvButton } from "../../download.js";
import { chance, count, figure, money, standardError } from "../../format.js";
import { choose } from "../../route.js";
import { text as shared } from "../../text.js";
import { head, switcher } from "../../widgets.js";
import { quantile, record } from "./figures.js";
import { histogram } from "./histogram.js";
import { CHARGED, chosenAmong, paymentsOf } from "./selection.js";
import { text } from "./text.js";

/** @import { Series } from "./histogram.js" */
/** @import { Selection } from "./selection.js" */
/** @import { RiskResult } from "./types.js" */

/**
 * @param {(Series & {result?: RiskResult})[]} series the chosen method first; it has no result while it runs
 * @param {Selection} selection
 * @param {string} status how far the simulation came
 */
export function spreadCard(series, selection, status) {
  const { load, index } = selection;
  const finished = series.find(({ result }) => result);
  const charged = finished?.result
    ? paymentsOf(finished.result, selection).filter(({ rule }) => CHARGED[rule] === index)
    : [];
  const curves = charged.filter(({ curve }) => curve.length > 0);
  const payment = chosenAmong(curves, selection);
  const label = { ...text.indices, ...text.loadIndices }[index];
  const rules = Object.fromEntries(curves.map(({ rule }) => [rule, text.rules[rule]]));
  const limit = finished?.spread.limit ?? undefined;
  const rows = () => series.map(({ method, spread }) => ({ method, ...record(spread) }));
  return html`<section class="card spread">
    <h2>
      ${whose(series[0].result, selection)}
      ${switcher(load ? text.loadIndices : text.indices, index, (key) => choose({ index: key }))}
      ${payment && curves.length > 1 ? switcher(rules, payment.rule, (rule) => choose({ rule })) : nothing}
      ${series[0].result ? csvButton(index, rows) : nothing}
    </h2>
    <p class="note">
      <b class="simulated">${status}</b> ${text.chart.note}
      ${charged.length > curves.length ? text.chart.curveBySet : nothing}
    </p>
    ${histogram({ label, whole: index === "fic", series, limit, payment })}
    ${statistics(series, limit !== undefined, payment?.rule, selection)}
  </section>`;
}

/** @type {(result: RiskResult | undefined, selection: Selection) => unknown} */
function whose(result, { set, load }) {
  if (!load && !result?.sets.length) return text.whole;
  /** @param {Event & {target: HTMLSelectElement}} event */
  const changed = ({ target }) => choose({ set: target.value, load: undefined });
  return html`<select name="whose" aria-label=${text.chart.whose} @change=${changed}>
    <option value="" .selected=${!set && !load}>${text.whole}</option>
    ${result?.sets.map(({ id }) => html`<option value=${id} .selected=${id === set}>${text.ofSet(id)}</option>`)}
    ${load ? html`<option .selected=${true} disabled>${text.ofLoad(load)}</option>` : nothing}
  </select>`;
}

/**
 * The error of an exact distribution, or the type of a Pearson curve.
 *
 * @param {Series["spread"]} spread
 */
const aboutFit = ({ fit }) =>
  fit?.error
    ? text.chart.error(figure(fit.error, undefined, "ceil"))
    : /^Pearson (.+)/.exec(fit?.family ?? "")?.[1];

/** @type {(series: (Series & {result?: RiskResult})[], limited: boolean, rule: string | undefined, selection: Selection) => unknown} */
function statistics(series, limited, rule, selection) {
  const words = text.columns;
  const levels = series
    .flatMap(({ spread }) => spread.quantiles ?? [])
    .map(({ probability }) => probability);
  /** @typedef {[string, (one: typeof series[0]) => unknown]} Column */
  /** @type {Column[]} */
  const columns = [
    [
      words.mean,
      ({ spread }) =>
        html`<span class="mean">${figure(spread.mean)}</span>
          <small>${standardError(spread.standardError)}</small>`,
    ],
    [words.deviation, ({ spread }) => figure(spread.standardDeviation)],
    [words.zero, ({ spread }) => chance(spread.probabilityOfZero)],
    [words.best, ({ spread }) => figure(spread.minimum)],
    ...[...new Set(levels)].map(
      (level) =>
        /** @type {Column} */ ([
          `P${count(Math.round(100 * level))}`,
          ({ spread }) => figure(quantile(spread, level)),
        ]),
    ),
    [words.worst, ({ spread }) => figure(spread.maximum)],
    [words.worst5PercentMean, ({ spread }) => figure(spread.worst5PercentMean)],
  ];
  if (limited)
    columns.push([
      words.over,
      ({ spread }) => html`<b class="over">${chance(spread.probabilityOverLimit)}</b>`,
    ]);
  if (rule) {
    columns.push([
      words.meanPaid,
      ({ result }) =>
        money(
          result && paymentsOf(result, selection).find((payment) => payment.rule === rule)?.mean,
        ),
    ]);
  }
  const filled = columns.filter(([, cell]) => series.some((one) => cell(one) !== shared.noFigure));
  return html`<div class="scroll">
    <table>
      ${head(
        [text.fields.method],
        filled.map(([label]) => label),
      )}
      <tbody>
        ${series.map(
          (one) =>
            html`<tr data-method=${one.method}>
              <th scope="row">
                ${text.methods[one.method]} <small>${aboutFit(one.spread)}</small>
              </th>
              ${filled.map(([, cell]) => html`<td class="figure">${cell(one)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
