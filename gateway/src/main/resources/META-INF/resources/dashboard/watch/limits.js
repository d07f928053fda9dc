/** The Limits tab: how each limit stands, and the form that sets one. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { readOnly } from "../access/session.js";
import { ApiError, modelUrl, send } from "../api.js";
import { csvButton } from "../download.js";
import { input, optionsIn } from "../form.js";
import { Reading } from "../reading.js";
import { modelLink } from "../route.js";
import { TabElement } from "../tab.js";
import { head } from "../widgets.js";
import { allowed, indexName, limitBadge, limitName, limitValue } from "./figures.js";
import { text } from "./text.js";

/** @import { Limit, Limits } from "./types.js" */

const words = text.limits;
const BOUNDS = /** @type {const} */ ([{ name: "max" }, { name: "min" }]);

/** @param {import("../api.js").ModelEntry} entry */
export const limitsStamp = ({ indices, breaches }) => JSON.stringify([indices?.version, breaches]);

/** @type {(sets: string[], chosen: string, onChoose?: (set: string) => void) => unknown} */
export const setChooser = (sets, chosen, onChoose) =>
  sets.length === 0 && !chosen
    ? nothing
    : html`<label
        >${words.of}
        <select
          name="set"
          @change=${(/** @type {{target: HTMLSelectElement}} */ { target }) => onChoose?.(target.value)}
        >
          <option value="">${words.wholeModel}</option>
          ${[...new Set([...sets, chosen])].filter(Boolean).map((set) => html`<option value=${set} ?selected=${set === chosen}>${set}</option>`)}
        </select></label
      >`;

class LimitList extends TabElement {
  /** @type {Reading<Limits>} */
  #limits = new Reading(this);
  /** @type {Partial<Limit>} what the form starts from: a limit to edit, or nothing */
  #start = {};

  get #url() {
    return `${modelUrl(this.page.entry.id)}/limits`;
  }

  /** @override */
  willUpdate() {
    this.#limits.follow(this.#url, limitsStamp(this.page.entry));
  }

  /** @override */
  render() {
    return this.#limits.show(
      (all) => html`${this.#form(all)} ${this.refusal} ${this.#table(all.limits)}`,
    );
  }

  /** @param {Limits} all */
  #form({ indices, sets }) {
    const { kind } = this.page;
    if (indices.length === 0) return html`<p class="card placeholder">${words.noIndices}</p>`;
    const start = this.#start;
    const labels = Object.fromEntries(indices.map((index) => [index, indexName(kind, index)]));
    return html`<section class="card">
      <h2>${start.id ? words.editTitle : words.addTitle}</h2>
      <p class="note">${words.note}</p>
      <form class="fields" @submit=${this.#submit}>
        ${keyed(start, [
          input({ name: "index", labels }, words.index, { index: kind.worstBy, ...start }),
          setChooser(sets, start.set ?? ""),
          BOUNDS.map((field) => input(field, words[field.name], start)),
        ])}
        <div class="actions">
          <button class="button primary" name="save" ?disabled=${readOnly() || this.busy}>
            ${words.save}
          </button>
          ${start.id ? html`<button class="button" type="button" @click=${() => this.#edit({})}>${words.cancel}</button>` : nothing}
        </div>
      </form>
    </section>`;
  }

  /** @param {Limit[]} limits */
  #table(limits) {
    if (limits.length === 0) return html`<p class="card placeholder">${words.empty}</p>`;
    const sorted = limits.toSorted((a, b) => Number(b.breached) - Number(a.breached));
    return html`<section class="card">
      <h2>${words.tab} <small>${limits.length}</small>${csvButton("limits", () => sorted)}</h2>
      <p class="note">${this.page.kind.headlineNote}</p>
      <div class="scroll">
        <table class="limits">
          ${head([words.index, words.standing], [words.value, words.allowed, words.actions])}
          <tbody>
            ${sorted.map((limit) => this.#row(limit))}
          </tbody>
        </table>
      </div>
    </section>`;
  }

  /** @param {Limit} limit */
  #row(limit) {
    const { entry, kind } = this.page;
    const { sinceVersion: to } = limit;
    return html`<tr data-limit=${limit.id}>
      <th scope="row">${limitName(kind, limit)}</th>
      <td>
        ${limit.value === undefined ? html`<span class="badge">${words.noValue}</span>` : limitBadge(limit.breached)}
        ${to && html`<a href=${modelLink(entry.id, { view: "versions", to })}>${words.since(to)}</a>`}
      </td>
      <td class="figure">${limitValue(limit)}</td>
      <td class="figure">${allowed(limit)}</td>
      <td class="figure row-actions">
        <button
          class="button"
          name="edit"
          ?disabled=${readOnly()}
          @click=${() => this.#edit(limit)}
        >
          ${words.edit}
        </button>
        <button
          class="button"
          name="remove"
          ?disabled=${readOnly() || this.busy}
          @click=${() => this.#remove(limit)}
        >
          ${words.remove}
        </button>
      </td>
    </tr>`;
  }

  /** @param {Partial<Limit>} limit */
  async #edit(limit) {
    this.#start = { ...limit };
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector("input")?.focus();
  }

  /** @param {Limit} limit */
  #remove(limit) {
    if (!confirm(words.confirmRemove(limitName(this.page.kind, limit)))) return;
    this.attempt(() => this.#write("DELETE", limit.id));
  }

  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  #submit(event) {
    event.preventDefault();
    const entered = new FormData(event.target);
    const [index, set] = [entered.get("index"), entered.get("set") || undefined];
    const { max, min } = optionsIn([...BOUNDS], event.target);
    this.attempt(async () => {
      if (max === undefined && min === undefined) throw new ApiError(words.noBound);
      if (min > max) throw new ApiError(words.crossedBounds);
      const id = this.#start.id ?? `${index}-${Date.now().toString(36)}`;
      await this.#write("PUT", id, { index, set, max, min });
    });
  }

  /** @type {(method: string, id: string, limit?: object) => Promise<void>} */
  async #write(method, id, limit) {
    await send(method, `${this.#url}/${encodeURIComponent(id)}`, limit);
    if (limit || id === this.#start.id) this.#start = {};
    this.#limits.again();
  }
}

customElements.define("gr-limits", LimitList);

/** @type {import("../tab.js").Tab} */
export const limits = {
  label: words.tab,
  render: (page) => html`<gr-limits .page=${page}></gr-limits>`,
};
