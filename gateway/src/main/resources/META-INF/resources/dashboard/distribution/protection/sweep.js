/** The cases of a sweep: a chart of each index, and a table to choose one from. */
import { html, nothing, svg } from "lit";
import { csvButton } from "../../download.js";
import { compact, count, figure, money, percent, signedPercent } from "../../format.js";
import { chart } from "../../plot.js";
import { ticks } from "../../scales.js";
import { head, stepThroughRows } from "../../widgets.js";
import { text as network } from "../text.js";
import { chooseCase } from "./selection.js";
import { text } from "./text.js";

/** @import { Case, Indices, Level, ProtectionResult } from "./types.js" */
/** @typedef {{name: string, look: string, points: {x: number, indices: Indices, layout?: Case}[]}} Series */

export const INDICES = /** @type {const} */ (["saidiHours", "saifi", "maifi"]);
const HUES = 5;

/** @param {Level} level */
export const levelName = ({ name }) =>
  name === "none" || name === "all" ? text.levels[name] : name;

/**
 * Against generation, with a line for each budget; or against the budget, if there is one level.
 *
 * @type {(result: ProtectionResult) => Series[]}
 */
function seriesOf({ mode, levels, cases }) {
  const byLevel = levels.length > 1;
  /** @param {Case} layout */
  const pointOf = (layout) => ({
    x: byLevel ? 100 * levels[layout.level].penetration : Number(layout.budget),
    indices: layout.system,
    layout,
  });
  const budgets = byLevel ? [...new Set(cases.map(({ budget }) => budget))] : [undefined];
  const lines = budgets.map((wanted, i) => ({
    name: mode === "plan" && byLevel ? text.ofBudget(money(wanted)) : text.lines[mode],
    look: `hue-${i % HUES}`,
    points: cases.filter(({ budget }) => !byLevel || budget === wanted).map(pointOf),
  }));
  const today = byLevel
    ? levels.map((level) => ({ x: 100 * level.penetration, indices: level.today }))
    : lines[0].points.map(({ x }) => ({ x, indices: levels[0].today }));
  /** @type {Series[]} */
  const all =
    mode === "audit" ? lines : [{ name: text.lines.audit, look: "today", points: today }, ...lines];
  for (const { points } of all) points.sort((a, b) => a.x - b.x);
  return all;
}

/** @type {(result: ProtectionResult, chosen: Case) => unknown} */
export function sweepCharts(result, chosen) {
  const series = seriesOf(result);
  const points = series.flatMap((one) => one.points);
  const axis = result.levels.length > 1 ? text.penetration : text.columns.budget;
  /** @param {number[]} values */
  const over = (values) => ticks(Math.min(...values), Math.max(...values));
  /** @param {(typeof INDICES)[number]} key */
  function indexChart(key) {
    const frame = {
      label: text.indexChart(network.withUnit(key), axis),
      width: 400,
      height: 190,
      formatX: compact,
      xs: over(points.map(({ x }) => x)),
      ys: over(points.map(({ indices }) => Number(indices[key].toPrecision(6)))),
    };
    return html`<figure data-index=${key}>
      <figcaption>${network.withUnit(key)}</figcaption>
      ${chart(frame, (x, y) =>
        series.map(
          ({ name, look, points: own }) => svg`<g class=${look}>
            <polyline class="curve" points=${own.map((point) => `${x(point.x)},${y(point.indices[key])}`).join(" ")} />
            ${own.map(({ layout, ...point }) => {
              if (!layout) return nothing;
              const number = result.cases.indexOf(layout) + 1;
              return svg`<circle class=${layout === chosen ? "picked" : ""} data-case=${number} cx=${x(point.x)} cy=${y(point.indices[key])} r=${layout === chosen ? 6 : 4}
                @click=${() => chooseCase(number)}><title>${name}; ${levelName(result.levels[layout.level])}: ${figure(point.indices[key])}</title></circle>`;
            })}</g>`,
        ),
      )}
      <p class="axis">${axis}</p>
    </figure>`;
  }
  return html`<section class="card sweep">
    <div class="figures">${INDICES.map(indexChart)}</div>
    <ul class="key">
      ${series.map(
        ({ name, look }) =>
          html`<li>
            <svg class=${look} viewBox="0 0 22 8" aria-hidden="true">
              <path class="curve" d="M0 4H22" /></svg
            >${name}
          </li>`,
      )}
    </ul>
  </section>`;
}

/** @type {(result: ProtectionResult, chosen: Case) => unknown} */
export function caseTable({ mode, levels, cases }, chosen) {
  const { columns } = text;
  const factors = levels.some(({ coordinationFactor }) => typeof coordinationFactor === "number");
  /** @param {number | undefined} factor */
  const change = (factor) => (typeof factor === "number" ? signedPercent(factor) : figure(factor));
  /** @typedef {[string, (layout: Case, level: Level) => string]} Column */
  /** @type {(wanted: boolean, ...some: Column[]) => Column[]} */
  const only = (wanted, ...some) => (wanted ? some : []);
  /** @type {Column[]} */
  const shown = [
    [columns.penetration, (_, level) => percent(level.penetration)],
    ...only(
      mode === "plan",
      [columns.budget, ({ budget }) => money(budget)],
      [columns.cost, ({ cost }) => money(cost)],
    ),
    ...INDICES.map(
      (key) => /** @type {Column} */ ([network.withUnit(key), ({ system }) => figure(system[key])]),
    ),
    [text.violations, ({ violations }) => count(violations.length)],
    ...only(mode === "audit", [
      columns.newViolations,
      ({ newViolations }) => count(newViolations.length),
    ]),
    ...only(mode === "plan", [text.gap, ({ optimalityGap }) => percent(optimalityGap)]),
    ...only(
      factors,
      [columns.coordination, (_, level) => change(level.coordinationFactor)],
      [columns.restoration, (_, level) => change(level.restorationFactor)],
    ),
  ];
  const records = () =>
    cases.map(({ level, budget, cost, system, optimalityGap, violations }) => {
      const { name, penetration, coordinationFactor, restorationFactor } = levels[level];
      return {
        generation: name,
        penetration,
        budget,
        cost,
        ...system,
        optimalityGap,
        violations: violations.length,
        coordinationFactor,
        restorationFactor,
      };
    });
  return html`<section class="card groups cases">
    <h2>${text.cases} <small>${cases.length}</small>${csvButton("cases", records)}</h2>
    <p class="note">${text.casesNote} ${factors ? text.factorsNote : nothing}</p>
    <div class="scroll" @keydown=${stepThroughRows(() => chooseCase())}>
      <table>
        ${head(
          [columns.generation],
          shown.map(([label]) => label),
        )}
        <tbody>
          ${cases.map(
            (layout, i) =>
              html`<tr class="choosable" data-case=${i + 1} @click=${() => chooseCase(i + 1)}>
                <th scope="row">
                  <button class="link" aria-pressed=${layout === chosen}>
                    ${levelName(levels[layout.level])}
                  </button>
                </th>
                ${shown.map(([, cell]) => html`<td class="figure">${cell(layout, levels[layout.level])}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
}
