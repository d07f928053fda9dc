/** The Versions tab: open, compare and restore them. */
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { readOnly } from "../access/session.js";
import { authorName, text as access } from "../access/text.js";
import { modelUrl, read, send } from "../api.js";
import { csvButton } from "../download.js";
import { moment } from "../format.js";
import { Reading } from "../reading.js";
import { choose, chosenVersion, linkWith, modelLink } from "../route.js";
import { TabElement } from "../tab.js";
import { text as page } from "../text.js";
import { head, notice } from "../widgets.js";
import { comparison } from "./comparison.js";
import { refused } from "./refused.js";
import { originName, text } from "./text.js";

/** @import { ChangedRow, Comparison, Refused, Version } from "./types.js" */

const PAGE = 20;
const ROWS_LISTED = 200;
const DOWNLOAD_PAGE = 10_000;
const words = text.versions;

class Versions extends TabElement {
  /** @type {Reading<{versions: Version[]}>} */
  #list = new Reading(this);
  /** @type {Reading<Comparison>} */
  #comparison = new Reading(this, ({ pending }) => pending);
  /** @type {Reading<{rejected: Refused[]}>} */
  #held = new Reading(this);
  /** @type {unknown} */
  #restored = nothing;
  /** The newest version when the tab opened. A comparison holds still while edits arrive. */
  #newestAtFirst = 0;

  /** @type {(limit: number, before?: number) => string} */
  #listUrl = (limit, before) =>
    `${modelUrl(this.page.entry.id)}/versions?limit=${limit}${before ? `&before=${before}` : ""}`;

  /** @type {Reading<{versions: Version[]}>} the one before `to`, since numbers may have gaps */
  #previous = new Reading(this);

  /** @type {(from: number, to: number) => string} */
  #compareUrl = (from, to) => `${modelUrl(this.page.entry.id)}/compare?from=${from}&to=${to}`;

  get #pair() {
    const { choices } = this.page;
    return {
      from: chosenVersion(choices, "from") ?? this.#previous.value?.versions.at(0)?.version,
      to: chosenVersion(choices, "to") ?? this.#newestAtFirst,
    };
  }

  /** @override */
  willUpdate() {
    const { entry, choices } = this.page;
    if (this.#newestAtFirst === 0 || this.#previous.value?.versions.length === 0) {
      this.#newestAtFirst = entry.version;
    }
    this.#list.follow(this.#listUrl(PAGE + 1, chosenVersion(choices, "before")), entry.version);
    this.#previous.follow(this.#listUrl(1, this.#pair.to));
    const { from, to } = this.#pair;
    this.#comparison.follow(
      from ? `${this.#compareUrl(from, to)}&limit=${ROWS_LISTED}` : undefined,
    );
    this.#held.follow(`${modelUrl(entry.id)}/held`, entry.stale?.since);
  }

  /** @override */
  render() {
    const { from, to } = this.#pair;
    return html`${this.refusal} ${this.#restored}
      <div class="versions">
        <div class="stack">
          ${this.#list.show(({ versions }) => this.#table(versions))}
          ${refused(this.#held.value?.rejected ?? [])}
        </div>
        <div class="stack">
          ${
            from
              ? this.#comparison.show((found) =>
                  comparison(this.page.kind, from, to, found, () => this.#allRows(from, to)),
                )
              : this.#previous.show(() => html`<p class="card placeholder">${words.first}</p>`)
          }
        </div>
      </div>`;
  }

  /** @param {Version[]} versions one more than a page, if there are older ones */
  #table(versions) {
    const shown = versions.slice(0, PAGE);
    return html`<section class="card">
      <h2>${words.tab}${csvButton("versions", () => this.#allVersions())}</h2>
      <p class="note">${words.note}</p>
      <div class="scroll">
        <table>
          ${head([words.from, words.to, page.list.version, words.stored, words.origin, access.audit.author], [text.limits.actions])}
          <tbody>
            ${repeat(
              shown,
              ({ version }) => version,
              (one) => this.#row(one),
            )}
          </tbody>
        </table>
      </div>
      <p class="actions more">
        ${this.page.choices.has("before") ? html`<a class="button" href=${linkWith({ before: undefined })}>${words.newest}</a>` : nothing}
        ${versions.length > PAGE ? html`<a class="button" href=${linkWith({ before: shown.at(-1)?.version })}>${words.older}</a>` : nothing}
      </p>
    </section>`;
  }

  /** @param {Version} version */
  #row({ version, storedAt, origin, author }) {
    const { entry } = this.page;
    const pair = this.#pair;
    /** @param {"from" | "to"} end */
    const radio = (end) =>
      html`<td>
        <input
          type="radio"
          name=${end}
          aria-label="${words[end]}: ${page.model.version(version)}"
          .checked=${pair[end] === version}
          @change=${() => choose({ ...pair, [end]: version })}
        />
      </td>`;
    return html`<tr data-version=${version}>
      ${radio("from")} ${radio("to")}
      <th scope="row"><a href=${modelLink(entry.id, { version })}>${version}</a></th>
      <td>${moment(storedAt)}</td>
      <td>${originName(origin)}</td>
      <td title=${author.id}>${authorName(author)}</td>
      <td class="figure row-actions">
        ${
          version >= entry.version
            ? html`<small>${words.current}</small>`
            : html`<button
                class="button"
                name="restore"
                ?disabled=${readOnly() || this.busy}
                @click=${() => this.#restore(version)}
              >
                ${words.restore}
              </button>`
        }
      </td>
    </tr>`;
  }

  /** @type {() => Promise<Version[] | undefined>} */
  #allVersions = () =>
    this.#everyPage("versions", (/** @type {Version[]} */ all) =>
      this.#listUrl(DOWNLOAD_PAGE, all.at(-1)?.version),
    );

  /** @type {(from: number, to: number) => Promise<ChangedRow[] | undefined>} */
  #allRows = (from, to) =>
    this.#everyPage(
      "rows",
      (all) => `${this.#compareUrl(from, to)}&limit=${DOWNLOAD_PAGE}&offset=${all.length}`,
    );

  /**
   * @template Item
   * @param {string} field of each answer, which holds its items
   * @param {(soFar: Item[]) => string} nextUrl
   */
  async #everyPage(field, nextUrl) {
    /** @type {Item[]} */
    const all = [];
    let whole = false;
    await this.attempt(async () => {
      while (!whole) {
        const items = (await read(nextUrl(all)))[field];
        all.push(...items);
        whole = items.length < DOWNLOAD_PAGE;
      }
    });
    return whole ? all : undefined;
  }

  /** @param {number} version */
  #restore(version) {
    const { id, stale, version: before } = this.page.entry;
    if (!confirm(`${words.confirmRestore(version)}${stale ? ` ${words.dropsHeld}` : ""}`)) return;
    this.#restored = nothing;
    this.attempt(async () => {
      const { version: stored } = await send("POST", `${modelUrl(id)}/restore`, { version });
      const same = stored === before;
      this.#restored = notice("info", same ? words.same(version) : words.restored(version, stored));
      if (this.isConnected && !same) choose({ from: undefined, to: stored, before: undefined });
    });
  }
}

customElements.define("gr-versions", Versions);

/** @type {import("../tab.js").Tab} */
export const versions = {
  label: words.tab,
  render: (given) => html`<gr-versions .page=${given}></gr-versions>`,
};
