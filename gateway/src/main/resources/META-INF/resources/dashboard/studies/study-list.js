/** The studies of one model or of all: follow, open and cancel them. */
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { readOnly } from "../access/session.js";
import { Action } from "../action.js";
import { cancelStudy, studyUrl } from "../api.js";
import { csvButton } from "../download.js";
import { moment } from "../format.js";
import { kinds } from "../kinds.js";
import { Reading } from "../reading.js";
import { choose, modelLink } from "../route.js";
import { text as page } from "../text.js";
import { head, switcher } from "../widgets.js";
import { progress } from "./progress.js";
import { text } from "./text.js";

/** @import { ModelEntry, Study } from "../api.js" */
/** @typedef {Study & {startedAt: string, defaultStudy: boolean}} Listed */

const MOST = 100;
const QUERIES = { "": "", running: "&status=running&defaults=true", all: "&defaults=true" };
const TONES = {
  running: "computing",
  done: "current",
  failed: "failed",
  cancelled: "",
  superseded: "",
};

class StudyList extends Action {
  /** @override */
  static properties = { models: { attribute: false }, choices: { attribute: false } };

  /** @type {Reading<{studies: Listed[]}>} */
  #list = new Reading(this);

  constructor() {
    super();
    /** @type {ModelEntry[]} read again after every event, those of studies too */
    this.models = [];
    this.choices = new URLSearchParams();
  }

  get #scope() {
    const scope = this.choices.get("show");
    return scope === "running" || scope === "all" ? scope : "";
  }

  /** @override */
  willUpdate() {
    const query = `model=${encodeURIComponent(this.modelId)}&limit=${MOST}${QUERIES[this.#scope]}`;
    const ofModel = this.modelId ? this.models[0] : this.models;
    this.#list.follow(`/api/studies?${query}`, ofModel);
  }

  /** @override */
  render() {
    return html`<div class="toolbar">
        ${switcher(text.scopes, this.#scope, (show) => choose({ show }))}
      </div>
      ${this.refusal} ${this.#list.show(({ studies }) => this.#table(studies))}`;
  }

  /** @param {Listed[]} studies */
  #table(studies) {
    if (studies.length === 0) {
      return html`<p class="card placeholder">${this.modelId ? text.emptyOfModel : text.empty}</p>`;
    }
    const { type, model, started, status, actions } = text.columns;
    const records = () => studies.map((study) => ({ ...study, convergence: undefined }));
    return html`<section class="card">
      <h2>${page.studies} <small>${studies.length}</small>${csvButton("studies", records)}</h2>
      ${studies.length === MOST ? html`<p class="note">${text.newest(MOST)}</p>` : nothing}
      <div class="scroll">
        <table class="studies">
          ${head([type, model, page.list.version, started, status], [actions])}
          <tbody>
            ${repeat(
              studies,
              ({ id }) => id,
              (study) => this.#row(study),
            )}
          </tbody>
        </table>
      </div>
    </section>`;
  }

  /** @param {Listed} study */
  #row(study) {
    const { id, type, modelId, version, status } = study;
    const entry = this.models.find((one) => one.id === modelId);
    const kind = kinds.get(entry?.kind ?? "");
    const [view, tab] =
      Object.entries(kind?.tabs ?? {}).find(([, t]) => t.studyType === type) ?? [];
    const choices = tab
      ? { view, [type]: id, version: version === entry?.version ? undefined : version }
      : { version, study: study.defaultStudy ? undefined : id };
    const open =
      tab || type === kind?.study.type
        ? html`<a class="button" href=${modelLink(modelId, choices)}>${text.open}</a>`
        : html`<a class="button" href=${studyUrl(id)} download="${modelId}-v${version}-${type}.json"
            >${text.download}</a
          >`;
    const cancel = () => this.attempt(() => cancelStudy(id).then(() => this.#list.again()));
    return html`<tr data-study=${id}>
      <th scope="row">
        ${tab?.label ?? text.types[type] ?? type}
        ${study.defaultStudy ? html`<small>${text.automatic}</small>` : nothing}
      </th>
      <td><a href=${modelLink(modelId)}>${entry?.name || modelId}</a></td>
      <td>${version}</td>
      <td>${moment(study.startedAt)}</td>
      <td>
        <span class="badge ${TONES[status]}">${text.status[status]}</span>
        ${status === "running" ? progress(study) : html`<small>${study.error}</small>`}
      </td>
      <td class="figure row-actions">
        ${status === "running" ? html`<button class="button" name="cancel" ?disabled=${readOnly() || this.busy} @click=${cancel}>${text.cancel}</button>` : nothing}
        ${status === "running" || status === "done" ? open : nothing}
      </td>
    </tr>`;
  }
}

customElements.define("gr-study-list", StudyList);
