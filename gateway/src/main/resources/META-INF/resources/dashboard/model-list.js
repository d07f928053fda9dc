/** The overview: what needs attention, then a table for each kind of model, the worst first. */
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { statusOf } from "./catalog.js";
import { csvButton } from "./download.js";
import { figure, moment } from "./format.js";
import { kinds } from "./kinds.js";
import { choose, modelLink } from "./route.js";
import { locale } from "./language.js";
import { text } from "./text.js";
import { attention } from "./watch/attention.js";
import { sparkline } from "./watch/figures.js";
import { largestFirst, troubleOf, worstFirst } from "./watch/order.js";
import { badges } from "./watch/badges.js";
import { switcher } from "./widgets.js";

/** @import { ModelEntry } from "./api.js" */

const alphabetical = new Intl.Collator(locale, { numeric: true }).compare;

/** @param {string} words */
const plain = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {KeyboardEvent} event */
function openFirst({ key }) {
  const link = document.querySelector("[data-model] a");
  if (key === "Enter" && link instanceof HTMLElement) link.click();
}

/** @type {(entries: ModelEntry[], crossings: import("./watch/types.js").Crossing[], choices: URLSearchParams) => unknown} */
export function modelList(entries, crossings, choices) {
  if (entries.length === 0) {
    return html`<section class="card empty">
      <h1>${text.list.empty}</h1>
      <p>${text.upload.hint}</p>
    </section>`;
  }
  const filter = choices.get("filter") ?? "";
  const matching = entries.filter(({ id, name }) =>
    plain(`${id} ${name ?? ""}`).includes(plain(filter)),
  );
  const only = kinds.has(choices.get("kind") ?? "") ? choices.get("kind") : undefined;
  const found = matching.filter(({ kind }) => !only || kind === only);
  const tabs = Object.fromEntries([
    ["", `${text.list.allKinds} ${matching.length}`],
    ...[...kinds].map(([key, { title }]) => [
      key,
      `${title} ${matching.filter(({ kind }) => kind === key).length}`,
    ]),
  ]);
  const used = new Set(entries.flatMap(({ references }) => references));
  /** @param {ModelEntry} entry */
  const folded = (entry) =>
    used.has(entry.id) && !filter && !choices.has("parts") && troubleOf(entry) === 0;
  /** @param {Event & {target: HTMLInputElement}} event */
  const typed = ({ target }) => choose({ filter: target.value });
  return html`
    <div class="title">
      <h1>${text.overview}</h1>
      <input
        type="search"
        placeholder=${text.list.filter}
        aria-label=${text.list.filter}
        .value=${filter}
        @input=${typed}
        @keydown=${openFirst}
      />
    </div>
    ${attention(entries, crossings)}
    <div class="tabs">${switcher(tabs, only ?? "", (kind) => choose({ kind }))}</div>
    ${found.length === 0 ? html`<p class="card placeholder">${text.list.noMatch}</p>` : nothing}
    ${[...new Set(found.map(({ kind }) => kind))].sort().map((kind) =>
      table(
        kind,
        found.filter((entry) => entry.kind === kind),
        choices.get("sort") ?? "",
        folded,
      ),
    )}
    <p class="drop-hint">${text.upload.hint}</p>
  `;
}

/** @type {(kindName: string, entries: ModelEntry[], sort: string, folded: (entry: ModelEntry) => boolean) => unknown} */
function table(kindName, entries, sort, folded) {
  const kind = kinds.get(kindName);
  const columns = Object.entries(kind?.headline ?? {});
  const byColumn = columns.some(([key]) => key === sort);
  const index = byColumn ? sort : (kind?.worstBy ?? "");
  const order = sort === "name" ? () => 0 : byColumn ? largestFirst(index) : worstFirst(index);
  const all = entries.toSorted(
    (a, b) => order(a, b) || alphabetical(a.name || a.id, b.name || b.id),
  );
  const sorted = all.filter((entry) => !folded(entry));
  const current = byColumn || sort === "name" ? sort : "";
  const more = entries.length - sorted.length;
  /** @type {(key: string, label: string) => unknown} */
  const heading = (key, label) =>
    html`<th
      scope="col"
      class=${key && key !== "name" ? "figure" : ""}
      aria-sort=${key !== current ? "none" : key === "name" ? "ascending" : "descending"}
    >
      <button class="link" @click=${() => choose({ sort: key })}>${label}</button>
    </th>`;
  return html`<section class="card">
    <h2>
      ${kind?.title ?? text.list.otherKinds}
      <small>${entries.length}</small>${csvButton(`${kindName}-models`, () => all.map(record))}
    </h2>
    <p class="note">${kind?.headlineNote}</p>
    <div class="scroll">
      <table class="models">
        <thead>
          <tr>
            ${heading("name", text.list.name)} ${heading("", text.list.status)}
            ${columns.map(([key, label]) => heading(key, label))}
            <th scope="col">${text.list.trendOf(kind?.headline[index] ?? "")}</th>
            <th scope="col" class="figure">${text.list.version}</th>
            <th scope="col" class="figure">${text.list.updated}</th>
          </tr>
        </thead>
        <tbody>
          ${repeat(
            sorted,
            ({ id }) => id,
            (entry) =>
              row(
                entry,
                columns.map(([key]) => key),
                index,
              ),
          )}
        </tbody>
      </table>
    </div>
    ${more > 0 ? html`<button class="button more" @click=${() => choose({ parts: "1" })}>${text.list.showParts(more)}</button>` : nothing}
  </section>`;
}

/** @param {ModelEntry} entry */
const record = (entry) => ({
  id: entry.id,
  name: entry.name,
  scenarioOf: entry.scenario?.base,
  version: entry.version,
  updatedAt: entry.updatedAt,
  status: statusOf(entry),
  staleSince: entry.stale?.since,
  breachedLimits: entry.breaches?.length,
  indicesVersion: entry.indices?.version,
  ...entry.indices?.headline,
});

/** @type {(entry: ModelEntry, keys: string[], trended: string) => unknown} */
function row(entry, keys, trended) {
  const { id, name, version, indices, scenario, trend = [], breaches = [] } = entry;
  const status = statusOf(entry);
  const behind = indices && indices.version < version;
  /** @param {string} key */
  const over = (key) => breaches.some(({ index, set }) => index === key && set === undefined);
  const note = scenario ? `${id} · ${text.list.scenarioOf(scenario.base)}` : name && id;
  return html`<tr data-model=${id} class=${behind || entry.stale ? "stale" : ""}>
    <th scope="row"><a href=${modelLink(id)}>${name || id}</a> <small>${note}</small></th>
    <td class="standing">
      ${badges(entry, status)}
      ${behind && status !== "computing" ? html`<small>${text.list.figuresOf(indices.version)}</small>` : nothing}
    </td>
    ${keys.map((key) => html`<td class="figure ${over(key) ? "over" : ""}">${figure(indices?.headline[key])}</td>`)}
    <td class="trend">
      ${trend.length > 1 ? html`<a href=${modelLink(id, { view: "history" })}>${sparkline(trend, trended)}</a>` : html`<small>${text.noFigure}</small>`}
    </td>
    <td class="figure">${version}</td>
    <td class="figure"><small>${moment(entry.updatedAt)}</small></td>
  </tr>`;
}
