/** The API tokens: the list, and making and revoking one. */
import { html, nothing } from "lit";
import { Action } from "../action.js";
import { send } from "../api.js";
import { moment } from "../format.js";
import { Reading } from "../reading.js";
import { head, notice } from "../widgets.js";
import { session } from "./session.js";
import { text } from "./text.js";

/**
 * @typedef {object} Token
 * @property {string} id
 * @property {string} name
 * @property {import("./session.js").Role} role
 * @property {string} createdAt
 * @property {string} createdBy
 * @property {string} expiresAt
 */

const words = text.tokens;
const TOKENS = "/api/tokens";
const LIVES_DAYS = [7, 30, 90, 365];
const USUAL_DAYS = 90;
const DAY_MS = 86_400_000;

class Tokens extends Action {
  /** @type {Reading<{tokens: Token[]}>} */
  #list = new Reading(this);
  /** @type {Token & {token: string} | undefined} */
  #made;

  /** @override */
  render() {
    this.#list.follow(TOKENS);
    const made = this.#made;
    return html`<section class="card">
      <h2>${words.title}</h2>
      <p class="note">${session?.signIn === "off" ? words.off : words.note}</p>
      ${session?.signIn === "off" ? nothing : this.#form()} ${this.refusal}
      ${made && notice("info", html`${words.made(made.name)} <code>${made.token}</code>`)}
      ${this.#list.show(({ tokens }) => this.#table(tokens))}
    </section>`;
  }

  #form() {
    return html`<form @submit=${this.#create}>
      <label
        >${words.name} <input type="text" name="name" maxlength="100" autocomplete="off" required
      /></label>
      <label
        >${words.role}
        <select name="role">
          ${/** @type {const} */ (["viewer", "editor", "admin"]).map((role) => html`<option value=${role}>${text.roles[role]}</option>`)}
        </select></label
      >
      <label
        >${words.life}
        <select name="days">
          ${LIVES_DAYS.map((days) => html`<option value=${days} ?selected=${days === USUAL_DAYS}>${words.days(days)}</option>`)}
        </select></label
      >
      <button class="button primary" ?disabled=${this.busy}>${words.create}</button>
    </form>`;
  }

  /** @param {Token[]} tokens */
  #table(tokens) {
    if (tokens.length === 0) return nothing;
    return html`<div class="scroll">
      <table>
        ${head([words.name, words.role, words.created, words.createdBy, words.expires], [words.actions])}
        <tbody>
          ${tokens.map((token) => this.#row(token))}
        </tbody>
      </table>
    </div>`;
  }

  /** @param {Token} token */
  #row({ id, name, role, createdAt, createdBy, expiresAt }) {
    const expired = Date.parse(expiresAt) <= Date.now();
    const revoke = () =>
      confirm(words.confirmRevoke(name)) &&
      this.#change(async () => void (await send("DELETE", `${TOKENS}/${id}`)));
    return html`<tr data-id=${id} data-name=${name}>
      <th scope="row"><b>${name}</b></th>
      <td>${text.roles[role]}</td>
      <td>${moment(createdAt)}</td>
      <td>${createdBy}</td>
      <td>
        ${moment(expiresAt)}
        ${expired ? html`<span class="badge">${words.expired}</span>` : nothing}
      </td>
      <td class="figure">
        <button class="button" name="revoke" ?disabled=${this.busy} @click=${revoke}>
          ${words.revoke}
        </button>
      </td>
    </tr>`;
  }

  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  #create(event) {
    event.preventDefault();
    const form = event.target;
    const { name, role, days } = Object.fromEntries(new FormData(form));
    const expiresAt = new Date(Date.now() + Number(days) * DAY_MS).toISOString();
    this.#change(async () => {
      const made = await send("POST", TOKENS, { name, role, expiresAt });
      form.reset();
      return made;
    });
  }

  /** @param {() => Promise<Token & {token: string} | undefined>} request gives a token to show */
  #change(request) {
    this.attempt(async () => {
      this.#made = await request();
      this.#list.again();
      this.dispatchEvent(new Event("written"));
    });
  }
}

customElements.define("gr-tokens", Tokens);
