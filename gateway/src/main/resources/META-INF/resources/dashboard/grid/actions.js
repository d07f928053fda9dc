/** What a user can start from a grid's page: another study, or a version with typical outage data. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Action } from "../action.js";
import { cancelStudy, getModel, replaceVersion, startStudy } from "../api.js";
import { choose } from "../route.js";
import { notice } from "../widgets.js";
import { text } from "./text.js";

/** @import { CompositeResult } from "./types.js" */

/** @type {CompositeResult["options"]} */
const DEFAULTS = {
  method: "nonSequential",
  precision: 0.02,
  load: "shape",
  loadScale: 1,
  seed: 1,
  comparisons: true,
};

class TypicalOffer extends Action {
  /** @override */
  render() {
    return html`${notice(
      "info",
      html`<span>${text.typical.offer}</span>
        <button
          class="button primary"
          ?disabled=${this.busy}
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

  /** What the fields start from. It holds still while a study runs, so that they keep what was typed. */
  #start = DEFAULTS;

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
        ${keyed(this.#start, fields(this.#start, this.hasSubstations))}
        <div class="actions">
          <button class="button primary" name="run" ?disabled=${this.busy || running}>
            ${words.run}
          </button>
          <button
            class="button"
            name="cancel"
            type="button"
            ?disabled=${!running}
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
    const form = new FormData(event.target);
    /** @param {string} name */
    const fraction = (name) => Number((Number(form.get(name)) / 100).toPrecision(12));
    const options = {
      outageData: this.options?.outageData,
      substationUnexplored: this.options?.substationUnexplored,
      ...Object.fromEntries(form),
      precision: fraction("precision"),
      loadScale: fraction("loadScale"),
    };
    const request = { type: "composite", model: this.modelId, version: this.version, options };
    this.attempt(async () => {
      const { id } = await startStudy(request);
      if (this.isConnected) choose({ study: id });
    });
  }
}

/** @type {(options: CompositeResult["options"], hasSubstations: boolean) => unknown} */
function fields(options, hasSubstations) {
  /** @type {(name: "method" | "load" | "comparisons", labels: Record<string, string>) => unknown} */
  const choice = (name, labels) =>
    html`<label
      >${text.rerun[name]}
      <select name=${name}>
        ${Object.entries(labels).map(([key, label]) => html`<option value=${key} ?selected=${key === String(options[name])}>${label}</option>`)}
      </select>
    </label>`;
  /** @type {(name: "precision" | "loadScale", min: number, max: number) => unknown} */
  const percentage = (name, min, max) =>
    html`<label
      >${text.rerun[name]}
      <input
        type="number"
        name=${name}
        required
        step="any"
        min=${min}
        max=${max}
        .value=${String(Number((100 * options[name]).toPrecision(12)))}
      />
    </label>`;
  return html`${choice("method", text.methods)} ${percentage("precision", 0.001, 100)}
    ${choice("load", text.loads)} ${percentage("loadScale", 1, 10_000)}
    <label
      >${text.rerun.seed} <input type="number" name="seed" required .value=${String(options.seed)}
    /></label>
    ${hasSubstations ? choice("comparisons", text.comparisons) : nothing}`;
}

customElements.define("gr-typical-offer", TypicalOffer);
customElements.define("gr-rerun", Rerun);
