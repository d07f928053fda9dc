/** The page: its header, the state of its connection, uploads, and the view that the address names. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { checkSession, may, readSession, session } from "./access/session.js";
import { accessPage } from "./access/page.js";
import "./access/sign-in.js";
import { text as access } from "./access/text.js";
import { asApiError } from "./api.js";
import { Catalog } from "./catalog.js";
import { languages, language, locale, speak } from "./language.js";
import { modelList } from "./model-list.js";
import "./model-page.js";
import { currentRoute, modelLink } from "./route.js";
import "./studies/study-list.js";
import { text } from "./text.js";
import { Upload } from "./upload.js";
import { troubleOf } from "./watch/order.js";
import { PageElement, notice, waiting } from "./widgets.js";

const RETRY_MS = 2000;

class App extends PageElement {
  /** @type {string | undefined} why it is not known who is signed in */
  #sessionError;
  #catalog = new Catalog(() => this.requestUpdate());
  #route = currentRoute();
  #upload = new Upload(
    () => this.requestUpdate(),
    async (id) => {
      await this.#catalog.refresh();
      location.hash = modelLink(id);
    },
  );

  /** @override */
  firstUpdated() {
    addEventListener("hashchange", () => this.#navigate());
    // A view that has stored a new model asks for its page, which needs it in the list.
    addEventListener("stored", async (event) => {
      await this.#catalog.refresh();
      location.hash = /** @type {CustomEvent<string>} */ (event).detail;
    });
    addEventListener("keydown", (event) => this.#shortcut(event));
    this.#upload.acceptDrops();
    // An event stream that is refused does not say why.
    for (const type of ["unauthorized", "disconnected"]) addEventListener(type, checkSession);
    this.#begin();
  }

  async #begin() {
    try {
      await readSession();
    } catch (error) {
      this.#sessionError = asApiError(error).message;
      setTimeout(() => this.#begin(), RETRY_MS);
    }
    this.#navigate();
    if (!may("viewer")) return;
    this.#catalog.follow();
    this.#catalog.refresh();
  }

  /** @override */
  updated() {
    const { modelId, path } = this.#route;
    const name = modelId && (this.#catalog.models?.get(modelId)?.name || modelId);
    const title = name ?? { studies: text.studies, access: access.title }[path] ?? text.overview;
    const troubled = this.#troubled;
    document.title = `${troubled ? `(${troubled}) ` : ""}${title} · ${text.product}`;
  }

  get #troubled() {
    return [...(this.#catalog.models?.values() ?? [])].filter((entry) => troubleOf(entry)).length;
  }

  /** @override */
  render() {
    const { connection, error } = this.#catalog;
    const troubled = this.#troubled;
    /** @param {string} path */
    const here = (path) => (this.#route.path === path ? "page" : "false");
    return html`
      <button class="button skip" @click=${() => this.querySelector("main")?.focus()}>
        ${text.skip}
      </button>
      <header class="masthead">
        <a class="brand" href="#/"><img src="/favicon.svg" alt="" />${text.product}</a>
        <nav>
          <a href="#/" aria-current=${here("")}
            >${text.overview}
            ${troubled ? html`<span class="badge breached" title=${text.list.attention}>${troubled}</span>` : nothing}</a
          >
          <a href="#/studies" aria-current=${here("studies")}>${text.studies}</a>
          ${may("admin") ? html`<a href="#/access" aria-current=${here("access")}>${access.title}</a>` : nothing}
          <a href="/q/swagger-ui">${text.api}</a>
        </nav>
        ${may("viewer") ? html`<span class="connection ${connection}" role="status">${text.connection[connection]}</span>` : nothing}
        <select
          name="language"
          aria-label=${text.language}
          @change=${(/** @type {{target: HTMLSelectElement}} */ { target }) => speak(target.value)}
        >
          ${Object.entries(languages).map(([code, name]) => html`<option value=${code} lang=${code} ?selected=${code === language}>${name}</option>`)}
        </select>
        ${may("viewer") ? this.#upload.button() : nothing}
        ${session && html`<gr-who-am-i></gr-who-am-i>`}
      </header>
      <main tabindex="-1">
        ${
          connection === "disconnected"
            ? notice("warning", text.disconnected)
            : error && notice("error", `${text.listFailed} ${error}`)
        }
        ${this.#upload.report()} ${this.#view()}
      </main>
    `;
  }

  #view() {
    const { models, error, crossings } = this.#catalog;
    const { path, modelId, choices } = this.#route;
    if (!session) {
      return this.#sessionError ? notice("error", this.#sessionError) : waiting(text.loading);
    }
    if (!may("viewer")) return html`<gr-sign-in></gr-sign-in>`;
    if (path === "access") return accessPage(choices);
    if (!models) return error ? nothing : waiting(text.loading);
    if (path === "") return modelList([...models.values()], crossings, choices);
    if (path === "studies") {
      return html`<h1>${text.studies}</h1>
        <gr-study-list
          class="stack"
          .models=${[...models.values()]}
          .choices=${choices}
        ></gr-study-list>`;
    }
    const entry = models.get(modelId ?? "");
    if (entry) {
      return keyed(
        modelId,
        html`<gr-model-page .entry=${entry} .choices=${choices}></gr-model-page>`,
      );
    }
    return html`<section class="card empty">
      <h1>${modelId ? text.model.missing(modelId) : text.noPage}</h1>
      <p>${modelId && text.model.missingHint} <a href="#/">${text.model.back}</a></p>
    </section>`;
  }

  /** @param {KeyboardEvent} event */
  #shortcut(event) {
    const typing =
      event.target instanceof Element && event.target.matches("input, select, textarea");
    const search = this.querySelector("input[type=search]");
    if (event.key !== "/" || typing || event.metaKey || !(search instanceof HTMLElement)) return;
    event.preventDefault();
    search.focus();
  }

  #navigate() {
    const before = this.#route;
    this.#route = currentRoute();
    if (before.path !== this.#route.path) {
      this.#upload.forgetUnlessAbout(this.#route.modelId);
      this.querySelector("main")?.focus();
      scrollTo(0, 0);
    }
    this.requestUpdate();
  }
}

document.documentElement.lang = locale;
customElements.define("gr-app", App);
