/**
 * A tab that starts, follows and cancels one type of study, shows its result, and applies the
 * changes that it proposes. The address holds the study's id under its type, and the ids of any
 * studies shown beside it under `beside`.
 */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { readOnly } from "../access/session.js";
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
 * @property {Record<string, {title: string, note: string}>} [groups] of fields, folded away
 * @property {(entered: Options) => Options[]} [studies] the options of the study, then of others to
 *   show beside it
 * @property {(result: unknown, choices: URLSearchParams) => Result["changes"]} [changes] to offer, where
 *   the user chooses among several proposals
 * @property {(study: Study, choices: URLSearchParams, beside: Study[]) => unknown} [soFar] of a running study
 * @property {(result: unknown, studied: Shown | undefined, choices: URLSearchParams, beside: Study[]) => unknown} results
 *   `studied` is undefined while the page shows another version than the one studied
 *
 * @typedef {Record<string, string | number>} Options
 * @typedef {{options: Record<string, unknown>, warnings: string[], changes?: import("../scenario/changes.js").Change[]}} Result
 */

const MOST_BESIDE = 3;

/** A browser cannot point at a bad field that is folded away. */
const unfold = {
  capture: true,
  /** @param {Event & {currentTarget: HTMLDetailsElement}} event */
  handleEvent: ({ currentTarget }) => (currentTarget.open = true),
};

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
  #others = Array.from(
    { length: MOST_BESIDE },
    () => new FollowedStudy(() => this.requestUpdate()),
  );
  /** @type {Result["options"]} what the fields start from: those of a study that a link names */
  #start = {};
  /** The study that this form started, whose options are still in its fields. */
  #startedId = "";
  /** The study whose options filled the fields, once: a result so far is read again and again. */
  #filledId = "";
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
    const ids = (this.isConnected && this.page.choices.get("beside")?.split(" ")) || [];
    this.#others.forEach((other, i) => other.follow(ids[i] ?? null));
    const study = this.#study;
    if (study?.result && study.id !== this.#startedId && study.id !== this.#filledId) {
      this.#filledId = study.id;
      this.#start = /** @type {Result} */ (study.result).options;
    }
  }

  /** @override */
  disconnectedCallback() {
    super.disconnectedCallback();
    for (const followed of [this.#followed, ...this.#others]) followed.follow(null);
  }

  get #study() {
    const { study } = this.#followed;
    return study?.modelId === this.page.entry.id && study.type === this.view?.type
      ? study
      : undefined;
  }

  get #beside() {
    const { modelId, version, type } = this.#study ?? {};
    return this.#others.flatMap(({ study }) =>
      study && study.modelId === modelId && study.version === version && study.type === type
        ? [study]
        : [],
    );
  }

  /** @override */
  render() {
    const { view } = this;
    if (!view) return nothing;
    const study = this.#study;
    const running = study?.status === "running";
    const unfinished = [study, ...this.#beside].flatMap((one) =>
      one?.status === "running" ? [one.id] : [],
    );
    const { error, study: followed } = this.#followed;
    return html`<section class="card">
        <h2>${view.words.title}</h2>
        <p class="note">${view.words.note}</p>
        <form class="fields" @submit=${this.#submit}>
          ${keyed(this.#start, this.#fields(view))}
          <div class="actions">
            <button
              class="button primary"
              name="run"
              ?disabled=${readOnly() || this.busy || running}
            >
              ${text.run}
            </button>
            <button
              class="button"
              name="cancel"
              type="button"
              ?disabled=${readOnly() || unfinished.length === 0}
              @click=${() => this.attempt(() => Promise.all(unfinished.map(cancelStudy)))}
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

  /** @param {StudyView} view */
  #fields({ fields, labels, groups = {} }) {
    /** @param {string} [group] */
    const inputs = (group) =>
      fields
        .filter((field) => field.group === group)
        .map((field) => input(field, labels[field.name], this.#start));
    return html`${inputs()}
    ${Object.entries(groups).map(
      ([group, { title, note }]) =>
        html`<details data-group=${group} @invalid=${unfold}>
          <summary>${title}</summary>
          <p class="note">${note}</p>
          <div class="fields">${inputs(group)}</div>
        </details>`,
    )}`;
  }

  /** @type {(view: StudyView, study: Study) => unknown} */
  #outcome(view, study) {
    const { entry, shown, choices } = this.page;
    const beside = this.#beside;
    if (study.status === "running") {
      return html`${waiting(html`${text.running(study.version)} ${progress(study)}`)}
      ${view.soFar?.(study, choices, beside)}`;
    }
    const cancelled = study.status === "cancelled" ? notice("info", text.cancelled) : undefined;
    if (!study.result) return cancelled ?? notice("error", `${text.ended} ${study.error ?? ""}`);
    const result = /** @type {Result} */ (study.result);
    const studied = shown?.version === study.version ? shown : undefined;
    return html`${cancelled}
      <div class="offer">${this.#offer(view, study, result)}</div>
      <div class="feeder-warnings" ?hidden=${result.warnings.length === 0}>
        ${warnings(page.warnings, result.warnings)}
      </div>
      <div class="stack" data-file="${entry.id}-v${study.version}">
        ${guard([result, studied, String(choices), beside.map(({ status }) => status).join()], () => view.results(result, studied, choices, beside))}
      </div>`;
  }

  /** @type {(view: StudyView, study: Study, result: Result) => unknown} */
  #offer(view, { id, version }, result) {
    const { type, words } = view;
    const changes = view.changes ? view.changes(result, this.page.choices) : result.changes;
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
          ?disabled=${readOnly() || this.busy || changes.length === 0}
          @click=${() => this.attempt(() => makeScenario({ base: modelId, baseVersion: version, changes }))}
        >
          ${scenarios.try}
        </button>
        <button
          class="button primary"
          name="apply"
          ?disabled=${readOnly() || this.busy || outdated || changes.length === 0}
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
    const { type, fields, choices = [], studies } = this.view;
    const entered = optionsIn(fields, event.target);
    const [own, ...others] = studies?.(entered) ?? [entered];
    const { entry, version } = this.page;
    /** @param {Options} options */
    const start = async (options) =>
      (await startStudy({ type, model: entry.id, version, options })).id;
    this.attempt(async () => {
      const id = await start(own);
      const started = await Promise.allSettled(others.map(start));
      const beside = started.flatMap((one) => (one.status === "fulfilled" ? [one.value] : []));
      this.#startedId = id;
      this.#filledId = "";
      const cleared = Object.fromEntries(choices.map((name) => [name, undefined]));
      if (this.isConnected) choose({ ...cleared, [type]: id, beside: beside.join(" ") });
      const refused = started.find((one) => one.status === "rejected");
      if (refused) throw refused.reason;
    });
  }
}

customElements.define("gr-study", StudyTab);
