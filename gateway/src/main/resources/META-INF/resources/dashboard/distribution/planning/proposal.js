/**
 * Starts and follows a study that proposes changes, and applies them. The address holds the study's
 * id under its type.
 */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { Action } from "../../action.js";
import { cancelStudy, changeVersion, startStudy, studyUrl } from "../../api.js";
import { FollowedStudy } from "../../followed-study.js";
import { input, optionsIn } from "../../form.js";
import { choose } from "../../route.js";
import { makeScenario } from "../../scenario/scenarios.js";
import { text as scenarios } from "../../scenario/text.js";
import { notice, waiting, warnings } from "../../widgets.js";
import { text as network } from "../text.js";
import { text } from "./text.js";

/** @import { Study } from "../../api.js" */
/** @import { Shown } from "../../kinds.js" */
/** @import { Proposal } from "./types.js" */

/**
 * @typedef {object} ProposalView
 * @property {string} type of the study
 * @property {Record<"title" | "note" | "apply" | "offer", string>} words
 * @property {(import("../../form.js").Field & {name: keyof typeof text.fields})[]} fields
 * @property {(result: unknown, studied: Shown | undefined, choices: URLSearchParams) => unknown} results
 */

class ProposalPage extends Action {
  /** @override */
  static properties = {
    view: { attribute: false },
    shown: { attribute: false },
    choices: { attribute: false },
  };

  #followed = new FollowedStudy(() => this.requestUpdate());
  /** @type {Proposal["options"]} what the fields start from: those of a study that a link names */
  #start = {};
  /** The study that this form started, whose options are still in its fields. */
  #startedId = "";
  #applied = { studyId: "", version: 0 };

  constructor() {
    super();
    /** @type {ProposalView | undefined} */
    this.view = undefined;
    /** @type {Shown | undefined} */
    this.shown = undefined;
    this.choices = new URLSearchParams();
  }

  /** @override */
  willUpdate() {
    this.#followed.follow(this.isConnected && this.view ? this.choices.get(this.view.type) : null);
    const study = this.#study;
    if (study?.result && study.id !== this.#startedId) {
      this.#start = /** @type {Proposal} */ (study.result).options;
    }
  }

  /** @override */
  disconnectedCallback() {
    super.disconnectedCallback();
    this.#followed.follow(null);
  }

  get #study() {
    const { study } = this.#followed;
    return study?.modelId === this.modelId && study.type === this.view?.type ? study : undefined;
  }

  /** @override */
  render() {
    const { view } = this;
    if (!view) return nothing;
    const study = this.#study;
    const running = study?.status === "running";
    const { error, study: followed } = this.#followed;
    return html`<section class="card">
        <h2>${view.words.title}</h2>
        <p class="note">${view.words.note}</p>
        <form class="fields" @submit=${this.#submit}>
          ${keyed(
            this.#start,
            view.fields.map((field) => input(field, text.fields[field.name], this.#start)),
          )}
          <div class="actions">
            <button class="button primary" name="run" ?disabled=${this.busy || running}>
              ${text.run}
            </button>
            <button
              class="button"
              name="cancel"
              type="button"
              ?disabled=${!running}
              @click=${() => study && this.attempt(() => cancelStudy(study.id))}
            >
              ${text.cancel}
            </button>
          </div>
        </form>
      </section>
      ${this.refusal} ${error && notice("error", error)}
      ${followed && !study ? notice("error", text.foreign) : nothing}
      ${study && this.#outcome(view, study)}`;
  }

  /** @type {(view: ProposalView, study: Study) => unknown} */
  #outcome(view, study) {
    if (study.status === "running") return waiting(text.running(study.version));
    if (!study.result) return notice("error", `${text.ended} ${study.error ?? ""}`);
    const result = /** @type {Proposal} */ (study.result);
    const studied = this.shown?.version === study.version ? this.shown : undefined;
    return html`<div class="offer">${this.#offer(view, study, result)}</div>
      <div class="feeder-warnings" ?hidden=${result.warnings.length === 0}>
        ${warnings(network.warnings, result.warnings)}
      </div>
      <div class="stack" data-file="${this.modelId}-v${study.version}">
        ${guard([result, studied, String(this.choices)], () => view.results(result, studied, this.choices))}
      </div>`;
  }

  /** @type {(view: ProposalView, study: Study, result: Proposal) => unknown} */
  #offer({ type, words }, { id, version }, { changes }) {
    if (this.#applied.studyId === id) {
      return notice(
        "info",
        html`<span>${text.applied(this.#applied.version)}</span>
          <button class="button" name="indices" @click=${() => choose({ view: undefined })}>
            ${text.seeIndices}
          </button>`,
      );
    }
    const outdated = version < this.version;
    const apply = async () => {
      const stored = await changeVersion(this.modelId, version, changes);
      this.#applied = { studyId: id, version: stored.version };
    };
    const offer = changes.length === 0 ? text.unchanged : words.offer;
    return notice(
      outdated ? "warning" : "info",
      html`<span>${outdated ? text.outdated(version, this.version) : offer}</span>
        <a class="button" href=${studyUrl(id)} download="${this.modelId}-v${version}-${type}.json">
          ${text.download}
        </a>
        <button
          class="button"
          name="try"
          ?disabled=${this.busy || changes.length === 0}
          @click=${() => this.attempt(() => makeScenario({ base: this.modelId, baseVersion: version, changes }))}
        >
          ${scenarios.try}
        </button>
        <button
          class="button primary"
          name="apply"
          ?disabled=${this.busy || outdated || changes.length === 0}
          @click=${() => this.attempt(apply)}
        >
          ${words.apply}
        </button>`,
    );
  }

  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  #submit(event) {
    event.preventDefault();
    if (!this.view) return;
    const { type, fields } = this.view;
    const options = optionsIn(fields, event.target);
    this.attempt(async () => {
      const { id } = await startStudy({
        type,
        model: this.modelId,
        version: this.version,
        options,
      });
      this.#startedId = id;
      if (this.isConnected) choose({ [type]: id, work: undefined });
    });
  }
}

customElements.define("gr-proposal", ProposalPage);
