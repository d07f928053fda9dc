/** The audit trail, a page at a time. Its filters are choices in the address. */
import { html, nothing } from "lit";
import { count, moment } from "../format.js";
import { Reading } from "../reading.js";
import { choose, linkWith } from "../route.js";
import { text as watch } from "../watch/text.js";
import { PageElement, head } from "../widgets.js";
import { authorName, text } from "./text.js";

/**
 * @typedef {object} Entry
 * @property {string} at
 * @property {{id: string, name: string}} author
 * @property {string} action
 * @property {string | null} modelId
 * @property {number | null} version
 * @property {Detail} detail
 *
 * @typedef {object} Detail
 * @property {string} [origin]
 * @property {string[]} [rows] the first few
 * @property {number} [rowCount]
 * @property {string} [type] of a study
 * @property {string} [name] of a token
 * @property {import("./session.js").Role} [role]
 * @property {{id: string}} [limit]
 */

const words = text.audit;
const PAGE = 50;

/** @param {Detail} detail */
function describe({ origin, rows = [], rowCount = 0, type, name, role, limit }) {
  const more = rowCount > rows.length ? ` ${words.more(count(rowCount - rows.length))}` : "";
  const door = origin && (watch.versions.origins[origin] ?? origin);
  return [door, rows.join(", ") + more, type, name, role && text.roles[role], limit?.id]
    .filter(Boolean)
    .join(" · ");
}

/**
 * The start of a day here, or of one that follows it.
 *
 * @type {(day: string | null, later: number) => string}
 */
function startOf(day, later) {
  const time = new Date(`${day}T00:00`);
  time.setDate(time.getDate() + later);
  return time.toJSON() ?? "";
}

class Audit extends PageElement {
  /** @override */
  static properties = { choices: { attribute: false } };

  /** @type {Reading<{entries: Entry[], next: string | null}>} */
  #page = new Reading(this);

  constructor() {
    super();
    this.choices = new URLSearchParams();
  }

  readAgain() {
    this.#page.again();
  }

  /** @override */
  render() {
    const { choices } = this;
    const query = new URLSearchParams({
      limit: String(PAGE),
      from: startOf(choices.get("from"), 0),
      to: startOf(choices.get("to"), 1),
    });
    for (const name of ["model", "author", "action", "cursor"]) {
      query.set(name, choices.get(name) ?? "");
    }
    this.#page.follow(`/api/audit?${query}`);
    return html`<section class="card">
      <h2>${words.title}</h2>
      ${this.#filters()} ${this.#page.show(({ entries, next }) => this.#table(entries, next))}
    </section>`;
  }

  #filters() {
    /** @param {{target: HTMLInputElement}} event */
    const changed = ({ target }) =>
      choose({ [target.name]: target.value.trim(), cursor: undefined });
    /** @type {(name: "model" | "author" | "from" | "to", type: string) => unknown} */
    const field = (name, type) =>
      html`<label
        >${words[name]} <input type=${type} name=${name} .value=${this.choices.get(name) ?? ""}
      /></label>`;
    return html`<form @change=${changed}>
      ${field("model", "text")} ${field("author", "text")}
      <label
        >${words.action}
        <select name="action">
          <option value="">${words.any}</option>
          ${Object.entries(words.actions).map(([action, label]) => html`<option value=${action} ?selected=${action === this.choices.get("action")}>${label}</option>`)}
        </select></label
      >
      ${field("from", "date")} ${field("to", "date")}
    </form>`;
  }

  /** @type {(entries: Entry[], next: string | null) => unknown} */
  #table = (entries, next) =>
    entries.length === 0
      ? html`<p class="placeholder">${words.none}</p>`
      : html`<div class="scroll">
            <table>
              ${head([words.at, words.author, words.action, words.model, words.version, words.detail])}
              <tbody>
                ${entries.map(
                  ({ at, author, action, modelId, version, detail }) =>
                    html`<tr>
                      <td title=${at}>${moment(at)}</td>
                      <td title=${author.id}>${authorName(author)}</td>
                      <td>${words.actions[action] ?? action}</td>
                      <td>${modelId}</td>
                      <td>${version}</td>
                      <td>${describe(detail)}</td>
                    </tr>`,
                )}
              </tbody>
            </table>
          </div>
          <p class="actions more">
            ${this.choices.has("cursor") ? html`<a class="button" href=${linkWith({ cursor: undefined })}>${words.newest}</a>` : nothing}
            ${next ? html`<a class="button" href=${linkWith({ cursor: next })}>${words.older}</a>` : nothing}
          </p>`;
}

customElements.define("gr-audit", Audit);

/** Shows what has just been written. */
export function refreshAudit() {
  const audit = document.querySelector("gr-audit");
  if (audit instanceof Audit) audit.readAgain();
}
