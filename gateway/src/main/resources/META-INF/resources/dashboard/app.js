/** The page: its header, the state of its connection, uploads, and the view that the address names. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Catalog } from "./catalog.js";
import { languages, language, locale, speak } from "./language.js";
import { modelList } from "./model-list.js";
import "./model-page.js";
import { currentRoute, modelLink } from "./route.js";
import { text } from "./text.js";
import { Upload } from "./upload.js";
import { PageElement, notice, waiting } from "./widgets.js";

class App extends PageElement {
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
    this.#upload.acceptDrops();
    this.#catalog.follow();
    this.#catalog.refresh();
  }

  /** @override */
  updated() {
    const { modelId } = this.#route;
    const name = modelId && (this.#catalog.models?.get(modelId)?.name || modelId);
    document.title = `${name ?? text.models} · ${text.product}`;
  }

  /** @override */
  render() {
    const { connection, error } = this.#catalog;
    return html`
      <header class="masthead">
        <a class="brand" href="#/"><img src="/favicon.svg" alt="" />${text.product}</a>
        <nav><a href="#/">${text.models}</a><a href="/q/swagger-ui">${text.api}</a></nav>
        <span class="connection ${connection}" role="status">${text.connection[connection]}</span>
        <select
          name="language"
          aria-label=${text.language}
          @change=${(/** @type {{target: HTMLSelectElement}} */ { target }) => speak(target.value)}
        >
          ${Object.entries(languages).map(([code, name]) => html`<option value=${code} lang=${code} ?selected=${code === language}>${name}</option>`)}
        </select>
        ${this.#upload.button()}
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
    const { models, error } = this.#catalog;
    const { modelId, choices } = this.#route;
    if (!models) return error ? nothing : waiting(text.loading);
    if (!modelId) return modelList([...models.values()], choices);
    const entry = models.get(modelId);
    if (entry) {
      return keyed(
        modelId,
        html`<gr-model-page .entry=${entry} .choices=${choices}></gr-model-page>`,
      );
    }
    return html`<section class="card empty">
      <h1>${text.model.missing(modelId)}</h1>
      <p>${text.model.missingHint} <a href="#/">${text.model.back}</a></p>
    </section>`;
  }

  #navigate() {
    const before = this.#route;
    this.#route = currentRoute();
    if (before.modelId !== this.#route.modelId) {
      this.#upload.forgetUnlessAbout(this.#route.modelId);
      this.querySelector("main")?.focus();
      scrollTo(0, 0);
    }
    this.requestUpdate();
  }
}

document.documentElement.lang = locale;
customElements.define("gr-app", App);
