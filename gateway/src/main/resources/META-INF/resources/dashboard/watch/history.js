/** The History tab: the indices of a model or of a customer set, version by version. */
import { html, nothing, svg } from "lit";
import { modelUrl } from "../api.js";
import { csvButton } from "../download.js";
import { exact, moment } from "../format.js";
import { chart } from "../plot.js";
import { Reading } from "../reading.js";
import { choose, modelLink } from "../route.js";
import { ticks } from "../scales.js";
import { TabElement } from "../tab.js";
import { text as page } from "../text.js";
import { head, switcher } from "../widgets.js";
import { indexFigure, indexName, movement } from "./figures.js";
import { limitsStamp, setChooser } from "./limits.js";
import { extent } from "./movement.js";
import { text } from "./text.js";

/** @import { Limit, Limits, Point } from "./types.js" */

const SPANS = ["30", "200", "2000"];
const MOST_ROWS = 50;
const MOST_DOTS = 60;
const words = text.history;

class History extends TabElement {
  /** @type {Reading<{points: Point[]}>} */
  #history = new Reading(this);
  /** @type {Reading<Limits>} */
  #limits = new Reading(this);

  get #set() {
    return this.page.choices.get("set") ?? "";
  }

  get #span() {
    return SPANS.find((span) => span === this.page.choices.get("last")) ?? SPANS[1];
  }

  /** @override */
  willUpdate() {
    const { entry } = this.page;
    const query = new URLSearchParams({ set: this.#set, limit: this.#span });
    this.#history.follow(`${modelUrl(entry.id)}/history?${query}`, entry.indices?.version);
    this.#limits.follow(`${modelUrl(entry.id)}/limits`, limitsStamp(entry));
  }

  /** @override */
  render() {
    const spans = Object.fromEntries(SPANS.map((span) => [span, words.last(Number(span))]));
    return html`<div class="toolbar">
        ${setChooser(this.#limits.value?.sets ?? [], this.#set, (set) => choose({ set }))}
        ${switcher(spans, this.#span, (last) => choose({ last }))}
        <p class="note">${this.page.kind.headlineNote}</p>
      </div>
      ${this.#history.show(({ points }) => this.#points(points))}`;
  }

  /** @param {Point[]} points */
  #points(points) {
    const { entry, kind } = this.page;
    const newest = points.at(-1);
    if (!newest) return html`<p class="card placeholder">${words.empty}</p>`;
    const limits = (this.#limits.value?.limits ?? []).filter(({ set = "" }) => set === this.#set);
    const indices = [
      ...new Set([...Object.keys(kind.headline), ...limits.map(({ index }) => index)]),
    ].filter((index) => index in newest.indices);
    const records = () =>
      points.map(({ version, at, indices: all }) => ({ version, at, set: this.#set, ...all }));
    return html`<div class="histories">
        ${indices.map((index) =>
          course(
            indexName(kind, index),
            points.filter((point) => index in point.indices),
            index,
            limits.filter((limit) => limit.index === index),
          ),
        )}
      </div>
      <section class="card">
        <h2>${words.title} <small>${points.length}</small>${csvButton("history", records)}</h2>
        <p class="note">${words.note} ${points.length > MOST_ROWS ? words.rows(MOST_ROWS) : ""}</p>
        <div class="scroll">
          <table class="history">
            ${head(
              [page.list.version, words.computed],
              indices.map((index) => indexName(kind, index)),
            )}
            <tbody>
              ${points
                .map((point, i) => ({ point, before: points[i - 1] }))
                .slice(-MOST_ROWS)
                .reverse()
                .map(({ point, before }) => row(entry.id, point, before, indices))}
            </tbody>
          </table>
        </div>
      </section>`;
  }
}

/** @type {(id: string, point: Point, before: Point | undefined, indices: string[]) => unknown} */
const row = (id, { version, at, indices: values }, before, indices) =>
  html`<tr>
    <th scope="row">
      <a href=${modelLink(id, { view: "versions", from: before?.version, to: version })}
        >${version}</a
      >
    </th>
    <td>${moment(at)}</td>
    ${indices.map(
      (index) =>
        html`<td class="figure">
          <span>${indexFigure(values[index])}</span>
          <small class="movement"
            >${before && movement(before.indices[index], values[index])}</small
          >
        </td>`,
    )}
  </tr>`;

/** @type {(name: string, points: Point[], index: string, limits: Limit[]) => unknown} */
function course(name, points, index, limits) {
  const bounds = limits.flatMap(({ min, max }) => [min, max]).filter((one) => one !== undefined);
  const values = points.map(({ indices }) => indices[index]);
  const [first, last] = [points[0].version, points[points.length - 1].version];
  const xs = ticks(first, Math.max(last, first + 3));
  const ys = ticks(...extent([...values, ...bounds]));
  const frame = { label: words.chart(name), width: 480, xs, ys, formatY: exact };
  return html`<section class="card" data-index=${index}>
    <h2>${name} <small>${words.chartNote}</small></h2>
    ${chart(frame, (x, y) => {
      const line = points.map(({ version }, i) => [x(version), y(values[i])]);
      const right = x(xs[xs.length - 1]);
      return svg`${bounds.map(
        (bound) => svg`<path class="bound" d="M${x(xs[0])} ${y(bound)}H${right}" />
          <text class="bound-name" x=${x(xs[0]) + 4} y=${y(bound) + (y(bound) < 30 ? 14 : -5)}>${words.limit(exact(bound))}</text>`,
      )}
        <polyline class="line" points=${line.join(" ")} />
        ${line.length > MOST_DOTS ? nothing : line.map(([cx, cy]) => svg`<circle class="round" cx=${cx} cy=${cy} r="2.5" />`)}`;
    })}
  </section>`;
}

customElements.define("gr-history", History);

/** @type {import("../tab.js").Tab} */
export const history = {
  label: words.tab,
  render: (given) => html`<gr-history .page=${given}></gr-history>`,
};
