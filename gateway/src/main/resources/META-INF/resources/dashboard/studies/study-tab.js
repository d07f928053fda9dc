/**
 * A tab that starts, follows and cancels one type of study, shows its result, and applies the
 * changes that it proposes. The address holds the study's id under its type.
 */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { cancelStudy, changeVersion, startStudy, studyUrl } from "../api.js";
import { FollowedStudy } from "../followed-study.js";
import { input, optionsIn } from "../form.js";
import { choose } from "../route.js";
import { makeScenario } from "../scenario/scenarios.js";
import { text as scenarios } from "../scenario/text.js";
import { TabElement } from "../tab.js";
import { text as page } from "../text.js";
import { notice, waiting, warnings } from "../widgets.js";
import { progress } from "./progress.js";
import { text } from "./text.js";

/** @import { Study } from "../api.js" */
/** @import { Shown } from "../kinds.js" */

/**
 * @typedef {object} StudyView
 * @property {string} type of the study
 * @property {{title: string, note: string, apply?: string, offer?: string}} words the last two for a result with `changes`
 * @property {import("../form.js").Field[]} fields its options
 * @property {Record<string, string>} labels of the fields, by name
 * @property {string[]} [choices] of its own in the address, which a new study clears
 * @property {(result: unknown, studied: Shown | undefined, choices: URLSearchParams) => unknown} results
 *   `studied` is undefined while the page shows another version than the one studied
 *
 * @typedef {{options: Record<string, unknown>, warnings: string[], changes?: import("../scenario/changes.js").Change[]}} Result
 */

/** @type {(label: string, view: StudyView) => import("../tab.js").Tab} */
export const studyTab = (label, view) => ({
  label,
  drawsModel: true,
  studyType: view.type,
  render: (given) => html`<gr-study .page=${given} .view=${view}></gr-study>`,
});

class StudyTab extends TabElement {
  /** @override */
  static properties = { view: { attribute: false } };

  #followed = new FollowedStudy(() => this.requestUpdate());
  /** @type {Result["options"]} what the fields start from: those of a study that a link names */
  #start = {};
  /** The study that this form started, whose options are still in its fields. */
  #startedId = "";
  #applied = { studyId: "", version: 0 };

  constructor() {
    super();
    /** @type {StudyView | undefined} */
    this.view = undefined;
  }

  /** @override */
  willUpdate() {
    this.#followed.follow(
      this.isConnected && this.view ? this.page.choices.get(this.view.type) : null,
    );
    const study = this.#study;
    if (study?.result && study.id !== this.#startedId) {
      this.#start = /** @type {Result} */ (study.result).options;
    }
  }

  /** @override */
  disconnectedCallback() {
    super.disconnectedCallback();
    this.#followed.follow(null);
  }

  get #study() {
    const { study } = this.#followed;
    return study?.modelId === this.page.entry.id && study.type === this.view?.type
      ? study
      : undefined;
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
            view.fields.map((field) => input(field, view.labels[field.name], this.#start)),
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

  /** @type {(view: StudyView, study: Study) => unknown} */
  #outcome(view, study) {
    if (study.status === "running") {
      return waiting(html`${text.running(study.version)} ${progress(study)}`);
    }
    if (study.status === "cancelled") return notice("info", text.cancelled);
    const { entry, shown, choices } = this.page;
    if (!study.result) return notice("error", `${text.ended} ${study.error ?? ""}`);
    const result = /** @type {Result} */ (study.result);
    const studied = shown?.version === study.version ? shown : undefined;
    return html`<div class="offer">${this.#offer(view, study, result)}</div>
      <div class="feeder-warnings" ?hidden=${result.warnings.length === 0}>
        ${warnings(page.warnings, result.warnings)}
      </div>
      <div class="stack" data-file="${entry.id}-v${study.version}">
        ${guard([result, studied, String(choices)], () => view.results(result, studied, choices))}
      </div>`;
  }

  /** @type {(view: StudyView, study: Study, result: Result) => unknown} */
  #offer({ type, words }, { id, version }, { changes }) {
    const { id: modelId, version: newest } = this.page.entry;
    const download = html`<a
      class="button"
      href=${studyUrl(id)}
      download="${modelId}-v${version}-${type}.json"
      >${text.download}</a
    >`;
    if (!changes || !words.apply) {
      return notice("info", html`<span>${text.studied(version)}</span>${download}`);
    }
    if (this.#applied.studyId === id) {
      return notice(
        "info",
        html`<span>${text.applied(this.#applied.version)}</span>
          <button
            class="button"
            name="indices"
            @click=${() => choose({ view: undefined, version: undefined })}
          >
            ${text.seeIndices}
          </button>`,
      );
    }
    const outdated = version < newest;
    const apply = async () => {
      const stored = await changeVersion(modelId, version, changes);
      this.#applied = { studyId: id, version: stored.version };
    };
    const offer = changes.length === 0 ? text.unchanged : words.offer;
    return notice(
      outdated ? "warning" : "info",
      html`<span>${outdated ? text.outdated(version, newest) : offer}</span>
        ${download}
        <button
          class="button"
          name="try"
          ?disabled=${this.busy || changes.length === 0}
          @click=${() => this.attempt(() => makeScenario({ base: modelId, baseVersion: version, changes }))}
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
    const { type, fields, choices = [] } = this.view;
    const options = optionsIn(fields, event.target);
    this.attempt(async () => {
      const { id } = await startStudy({
        type,
        model: this.page.entry.id,
        version: this.page.version,
        options,
      });
      this.#startedId = id;
      const cleared = Object.fromEntries(choices.map((name) => [name, undefined]));
      if (this.isConnected) choose({ ...cleared, [type]: id });
    });
  }
}

customElements.define("gr-study", StudyTab);
