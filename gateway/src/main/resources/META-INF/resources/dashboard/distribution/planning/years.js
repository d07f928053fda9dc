/** The indices year by year, with and without the plan, against their limits. */
import { html, nothing, svg } from "lit";
import { figure } from "../../format.js";
import { chart } from "../../plot.js";
import { ticks } from "../../scales.js";
import { text as network } from "../text.js";
import { text } from "./text.js";

/** @import { Limit, WorksResult } from "./types.js" */
/** @typedef {Omit<Limit, "limit"> & {limit?: number}} Point */

const MOST_LIMITS = 10;
const words = text.works;

/** @param {Limit[]} years */
const tightness = (years) => Math.max(...years.map(({ withPlan, limit }) => withPlan / limit));

/** @param {WorksResult} result */
export function yearCharts({ years, limits }) {
  /** @type {Map<string, Limit[]>} */
  const byLimit = new Map();
  for (const limit of limits) {
    const key = `${limit.index} ${limit.scope} ${limit.id}`;
    if (!byLimit.get(key)?.push(limit)) byLimit.set(key, [limit]);
  }
  const unlimited = /** @type {const} */ (["saidiHours", "saifi"])
    .filter((index) => !byLimit.has(`${index} system system`))
    .map((index) =>
      years.map(({ year, without, withPlan }) => ({
        scope: /** @type {const} */ ("system"),
        id: "",
        index,
        year,
        without: without[index],
        withPlan: withPlan[index],
        met: true,
      })),
    );
  const tightest = [...byLimit.values()].sort((a, b) => tightness(b) - tightness(a));
  return html`<div class="plots years">
      ${[...unlimited, ...tightest.slice(0, MOST_LIMITS)].map(yearChart)}
    </div>
    <p class="note" ?hidden=${limits.length === 0}>
      ${words.limitsNote}
      ${tightest.length > MOST_LIMITS ? words.moreLimits(MOST_LIMITS, tightest.length) : nothing}
    </p>`;
}

/** @param {Point[]} points */
function yearChart(points) {
  const [{ index, limit }] = points;
  const title = `${text.whose(points[0])}: ${network.withUnit(index)}`;
  const exceeded = points.filter(({ met }) => !met).map(({ year }) => year);
  const xs = points.length <= 10 ? [...points.map(({ year }) => year)] : ticks(0, points.length);
  if (xs.length === 1) xs.push(2);
  const ys = ticks(0, Math.max(limit ?? 0, ...points.flatMap((p) => [p.without, p.withPlan])));
  const lines = /** @type {const} */ (["without", "withPlan"]);
  return html`<section class="card">
    <h2>
      ${title}
      ${
        limit === undefined
          ? nothing
          : html`<span class="badge ${exceeded.length > 0 ? "failed" : "current"}"
              >${exceeded.length > 0 ? words.exceeded(exceeded) : text.met(true)}</span
            >`
      }
    </h2>
    ${chart({ label: title, width: 440, xs, ys }, (x, y) => [
      limit === undefined
        ? nothing
        : svg`<path class="limit" d="M${x(xs[0])} ${y(limit)}H${x(xs[xs.length - 1])}" />`,
      lines.map(
        (line) =>
          svg`<g class=${line}><polyline points=${points.map((p) => `${x(p.year)},${y(p[line])}`).join(" ")} />${points.map(
            (p) =>
              svg`<circle cx=${x(p.year)} cy=${y(p[line])} r="3.5"><title>${words.year} ${p.year}: ${figure(p[line])}</title></circle>`,
          )}</g>`,
      ),
    ])}
    <dl class="summary">
      ${lines.map(
        (line) =>
          html`<div class=${line}>
            <dt>${words.lines[line]}, ${words.year.toLowerCase()} ${points.length}</dt>
            <dd>${figure(points[points.length - 1][line])}</dd>
          </div>`,
      )}
      <div class="bound" ?hidden=${limit === undefined}>
        <dt>${words.lines.limit}</dt>
        <dd>${figure(limit)}</dd>
      </div>
    </dl>
  </section>`;
}
