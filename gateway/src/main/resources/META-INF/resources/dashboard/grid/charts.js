/** The convergence of EENS, and the histograms of the simulated years. */
import { html, nothing, svg } from "lit";
import { count, figure, percent, setting, standardError } from "../format.js";
import { chart } from "../plot.js";
import { text as shared } from "../text.js";
import { waiting } from "../widgets.js";
import { ticks } from "../scales.js";
import { text } from "./text.js";

/** @import { Study } from "../api.js" */
/** @import { CompositeResult, Distribution, YearlyKey } from "./types.js" */

/** @type {(result: CompositeResult | undefined, running: Study | undefined) => unknown} */
export function convergence(result, running) {
  const points = (running ?? result)?.convergence ?? [];
  const last = points.at(-1);
  const words = text.convergence;
  const empty = running ? waiting(words.waiting) : html`<p class="placeholder">${words.none}</p>`;
  return html`<section class="card convergence">
    <h2>
      ${words.title}
      <small
        >${last && `${figure(last.eensMwh)} ${standardError(last.eensStandardErrorMwh)}`}</small
      >
    </h2>
    <p class="note">
      ${words.note} ${!running && points.length === 1 ? words.oneRound : nothing}
      <b>${running && words.running(running.version, running.shardsDone, running.shardsPlanned)}</b>
    </p>
    ${last ? band(points) : empty} ${last && html`<p class="note axis">${words.samples}</p>`}
  </section>`;
}

/** @param {Record<string, number>[]} rounds */
function band(rounds) {
  const points = rounds.map(({ samples, eensMwh, eensStandardErrorMwh: error }) => ({
    samples,
    mean: eensMwh,
    low: Math.max(0, eensMwh - 2 * error),
    high: eensMwh + 2 * error,
    words: `${count(samples)}: ${figure(eensMwh)} ${standardError(error)}`,
  }));
  const xs = ticks(0, points[points.length - 1].samples);
  const ys = ticks(Math.min(...points.map((p) => p.low)), Math.max(...points.map((p) => p.high)));
  return chart({ label: text.convergence.title, width: 760, xs, ys }, (x, y) => {
    /** @param {"low" | "mean" | "high"} edge */
    const along = (edge) => points.map((point) => `${x(point.samples)},${y(point[edge])}`);
    return svg`<polygon class="band" points=${[...along("high"), ...along("low").reverse()].join(" ")} />
      <polyline class="line" points=${along("mean").join(" ")} />
      ${points.map(
        ({ samples, mean, low, high, words }) => svg`<g class="round"><title>${words}</title>
          <path d="M${x(samples)} ${y(low)}V${y(high)}" /><circle cx=${x(samples)} cy=${y(mean)} r="3.5" />
        </g>`,
      )}`;
  });
}

/** @param {CompositeResult} result */
export function yearly({ yearly: years }) {
  if (!years) return nothing;
  return html`<div class="yearly">
    ${Object.entries(text.yearly.titles).map(([key, title]) => histogram(title, years[/** @type {YearlyKey} */ (key)]))}
  </div>`;
}

/**
 * Most years fall in the first bin. Heights are square roots, so that the tail still shows.
 *
 * @type {(title: string, distribution: Distribution) => unknown}
 */
function histogram(title, distribution) {
  const { histogram: bins, maximum, probabilityOfZero } = distribution;
  const step = (maximum || 1) / bins.length;
  const frame = {
    label: title,
    width: 440,
    xs: ticks(0, maximum || 1),
    ys: ticks(0, Math.sqrt(Math.max(...bins))),
    formatY: (/** @type {number} */ root) => `${setting(100 * root * root)}%`,
  };
  return html`<section class="card">
    <h2>${title}</h2>
    <p class="note">${text.yearly.note}</p>
    ${chart(frame, (x, y) =>
      bins.map(
        (
          part,
          i,
        ) => svg`<rect class="bin" x=${x(i * step)} y=${y(Math.sqrt(part))} width=${x(step) - x(0)} height=${y(0) - y(Math.sqrt(part))}>
          <title>${shared.range(setting(i * step), setting((i + 1) * step))}: ${setting(100 * part)}%</title>
        </rect>`,
      ),
    )}
    <dl class="summary">
      ${[
        [text.yearly.zero, percent(probabilityOfZero)],
        ...Object.entries(text.yearly.figures).map(([key, label]) => [
          label,
          setting(distribution[/** @type {"mean"} */ (key)]),
        ]),
      ].map(
        ([label, value]) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>
  </section>`;
}
