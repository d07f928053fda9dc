/** The list of models: a table for each kind, with its headline indices. */
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { statusOf } from "./catalog.js";
import { figure, moment } from "./format.js";
import { kinds } from "./kinds.js";
import { choose, modelLink } from "./route.js";
import { locale } from "./language.js";
import { text } from "./text.js";
import { statusBadge, switcher } from "./widgets.js";

/** @import { ModelEntry } from "./api.js" */

const alphabetical = new Intl.Collator(locale, { numeric: true }).compare;

/** @param {string} words */
const plain = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** @type {(entries: ModelEntry[], choices: URLSearchParams) => unknown} */
export function modelList(entries, choices) {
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
    used.has(entry.id) && !filter && !choices.has("parts") && statusOf(entry) !== "failed";
  /** @param {Event & {target: HTMLInputElement}} event */
  const typed = ({ target }) => choose({ filter: target.value });
  return html`
    <div class="title">
      <h1>${text.models}</h1>
      <input
        type="search"
        placeholder=${text.list.filter}
        aria-label=${text.list.filter}
        .value=${filter}
        @input=${typed}
      />
    </div>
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
  /** @param {ModelEntry} entry */
  const rank = (entry) => entry.indices?.headline[sort] ?? -1;
  const sorted = entries
    .filter((entry) => !folded(entry))
    .sort((a, b) => rank(b) - rank(a) || alphabetical(a.name || a.id, b.name || b.id));
  const more = entries.length - sorted.length;
  /** @type {(key: string, label: string) => unknown} */
  const heading = (key, label) =>
    html`<th
      scope="col"
      class=${key && "figure"}
      aria-sort=${key !== sort ? "none" : key ? "descending" : "ascending"}
    >
      <button class="link" @click=${() => choose({ sort: key })}>${label}</button>
    </th>`;
  return html`<section class="card">
    <h2>${kind?.title ?? text.list.otherKinds} <small>${entries.length}</small></h2>
    <p class="note">${kind?.headlineNote}</p>
    <div class="scroll">
      <table class="models">
        <thead>
          <tr>
            ${heading("", text.list.name)}
            <th scope="col">${text.list.status}</th>
            ${columns.map(([key, label]) => heading(key, label))}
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
              ),
          )}
        </tbody>
      </table>
    </div>
    ${more > 0 ? html`<button class="button more" @click=${() => choose({ parts: "1" })}>${text.list.showParts(more)}</button>` : nothing}
  </section>`;
}

/** @type {(entry: ModelEntry, keys: string[]) => unknown} */
function row(entry, keys) {
  const { id, name, version, indices } = entry;
  const stale = indices && indices.version < version;
  return html`<tr data-model=${id} class=${stale ? "stale" : ""}>
    <th scope="row">
      <a href=${modelLink(id)}>${name || id}</a> ${name ? html`<small>${id}</small>` : nothing}
    </th>
    <td>
      ${statusBadge(statusOf(entry))}
      ${stale ? html`<small>${text.list.figuresOf(indices.version)}</small>` : nothing}
    </td>
    ${keys.map((key) => html`<td class="figure">${figure(indices?.headline[key])}</td>`)}
    <td class="figure">${version}</td>
    <td class="figure"><small>${moment(entry.updatedAt)}</small></td>
  </tr>`;
}
