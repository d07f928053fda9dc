/** What a user can start from a grid's page: another study, or a version with typical outage data. */
import { html } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { readOnly } from "../access/session.js";
import { Action } from "../action.js";
import { cancelStudy, getModel, replaceVersion, startStudy } from "../api.js";
import { input, optionsIn } from "../form.js";
import { choose } from "../route.js";
import { notice } from "../widgets.js";
import { text } from "./text.js";

/** @import { CompositeResult } from "./types.js" */

const { method, precision, load, loadScale, seed, comparisons } = text.rerun;

/** @type {import("../kinds.js").Kind["study"]} */
export const compositeStudy = {
  type: "composite",
  fields: [
    { name: "method", labels: text.methods },
    { name: "precision", usual: 2, percent: true },
    { name: "load", labels: text.loads },
    { name: "loadScale", usual: 100, percent: true },
    { name: "seed", usual: 1 },
    { name: "comparisons", labels: text.comparisons },
  ],
  labels: { method, precision, load, loadScale, seed, comparisons },
};

class TypicalOffer extends Action {
  /** @override */
  render() {
    return html`${notice(
      "info",
      html`<span>${text.typical.offer}</span>
        <button
          class="button primary"
          ?disabled=${readOnly() || this.busy}
          @click=${() => this.attempt(() => this.#store())}
        >
          ${text.typical.button}
        </button>`,
    )}${this.refusal}`;
  }

  async #store() {
    const { modelId, version } = this;
    const grid = /** @type {object} */ (await getModel(modelId, version));
    await replaceVersion(modelId, version, { ...grid, outageData: "typical" });
  }
}

class Rerun extends Action {
  /** @override */
  static properties = {
    options: { attribute: false },
    study: { attribute: false },
    hasSubstations: { attribute: false },
  };

  constructor() {
    super();
    /** @type {CompositeResult["options"] | undefined} of the result on screen */
    this.options = undefined;
    /** @type {import("../api.js").Study | undefined} */
    this.study = undefined;
    this.hasSubstations = false;
  }

  /** @type {Record<string, unknown>} it holds still while a study runs, so the fields keep what was typed */
  #start = {};

  get #fields() {
    return compositeStudy.fields.filter(
      ({ name }) => name !== "comparisons" || this.hasSubstations,
    );
  }

  /** @override */
  willUpdate() {
    if (this.options && (this.study?.result || !this.hasUpdated)) this.#start = this.options;
  }

  /** @override */
  render() {
    const { study } = this;
    const words = text.rerun;
    const running = study?.status === "running";
    return html`<section class="card">
      <h2>${words.title}</h2>
      <p class="note">${words.note}</p>
      <form @submit=${this.#submit}>
        ${keyed(
          this.#start,
          this.#fields.map((field) => input(field, compositeStudy.labels[field.name], this.#start)),
        )}
        <div class="actions">
          <button class="button primary" name="run" ?disabled=${readOnly() || this.busy || running}>
            ${words.run}
          </button>
          <button
            class="button"
            name="cancel"
            type="button"
            ?disabled=${readOnly() || !running}
            @click=${() => study && this.attempt(() => cancelStudy(study.id))}
          >
            ${words.cancel}
          </button>
          <span role="status">${study && words.status[study.status]} ${study?.error}</span>
        </div>
        ${this.refusal}
      </form>
    </section>`;
  }

  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  #submit(event) {
    event.preventDefault();
    const options = {
      outageData: this.options?.outageData,
      substationUnexplored: this.options?.substationUnexplored,
      ...optionsIn(this.#fields, event.target),
    };
    const request = { type: "composite", model: this.modelId, version: this.version, options };
    this.attempt(async () => {
      const { id } = await startStudy(request);
      if (this.isConnected) choose({ study: id });
    });
  }
}

customElements.define("gr-typical-offer", TypicalOffer);
customElements.define("gr-rerun", Rerun);
