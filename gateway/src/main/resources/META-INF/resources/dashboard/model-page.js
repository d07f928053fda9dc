/** One model, of any kind. Its drawing and its figures are always of one and the same version. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { readOnly } from "./access/session.js";
import { Action } from "./action.js";
import {
  RETRY_MS,
  asApiError,
  deleteModel,
  getModel,
  getResult,
  startStudy,
  versionUrl,
} from "./api.js";
import { statusOf } from "./catalog.js";
import { download } from "./download.js";
import { FollowedStudy } from "./followed-study.js";
import { moment } from "./format.js";
import { kinds } from "./kinds.js";
import { choose, chosenVersion, linkWith } from "./route.js";
import { whatIfButton } from "./scenario/panel.js";
import { studies } from "./studies/studies.js";
import { text as studyText } from "./studies/text.js";
import { text } from "./text.js";
import { badges } from "./watch/badges.js";
import { history } from "./watch/history.js";
import { limits } from "./watch/limits.js";
import "./watch/stale.js";
import { versions } from "./watch/versions.js";
import { notice, waiting } from "./widgets.js";

/** @import { ModelEntry, Study } from "./api.js" */
/** @import { Kind, Shown } from "./kinds.js" */
/** @import { Tab } from "./tab.js" */

/** @type {(kind: Kind | undefined) => Map<string, Tab>} those after the first, which is the kind's view */
const tabsOf = (kind) =>
  new Map(Object.entries({ ...kind?.tabs, history, versions, limits, studies }));

/**
 * Changes when there is something new to show.
 *
 * @type {(entry: ModelEntry, pinned: number | undefined) => string}
 */
const contentKey = ({ version, indices, updatedAt }, pinned) =>
  pinned
    ? `${pinned} ${version >= pinned} ${(indices?.version ?? 0) >= pinned}`
    : `${version} ${updatedAt} ${indices?.version}`;

/** @param {unknown} error */
function noneIfMissing(error) {
  if (asApiError(error).status !== 404) throw error;
  return undefined;
}

class ModelPage extends Action {
  /** @override */
  static properties = { entry: { attribute: false }, choices: { attribute: false } };

  /** @type {Shown | undefined} */
  #shown;
  #loadedKey = "";
  #loading = false;
  /** @type {string | undefined} */
  #loadError;
  #followed = new FollowedStudy(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {ModelEntry | undefined} */
    this.entry = undefined;
    this.choices = new URLSearchParams();
  }

  /** @override */
  willUpdate() {
    this.#followed.follow(this.isConnected ? this.choices.get("study") : null);
  }

  /** @override */
  disconnectedCallback() {
    super.disconnectedCallback();
    this.#followed.follow(null);
  }

  /** The version that the address names. Without one, the page follows the newest. */
  get #pinned() {
    return chosenVersion(this.choices, "version");
  }

  get #tab() {
    return tabsOf(kinds.get(this.entry?.kind ?? "")).get(this.choices.get("view") ?? "");
  }

  /** A large model is not fetched again and again for a tab that does not draw it. */
  get #drawsModel() {
    return !this.#tab || this.#tab.drawsModel || this.choices.has("edit");
  }

  /** @override */
  updated() {
    const { entry } = this;
    if (!entry || !this.isConnected || this.#loading || !this.#drawsModel) return;
    if (contentKey(entry, this.#pinned) !== this.#loadedKey) this.#load(entry, this.#pinned);
  }

  /** @type {(entry: ModelEntry, pinned: number | undefined) => Promise<void>} */
  async #load(entry, pinned) {
    const { id, indices } = entry;
    const version = pinned ?? indices?.version ?? entry.version;
    this.#loading = true;
    try {
      const [model, result] = await Promise.all([
        getModel(id, version),
        indices && getResult(id, version).catch(pinned ? noneIfMissing : undefined),
      ]);
      this.#shown = { version, model, result: result ?? undefined };
      [this.#loadedKey, this.#loadError] = [contentKey(entry, pinned), undefined];
    } catch (fault) {
      const error = asApiError(fault);
      const final = pinned && !error.mayPass;
      [this.#loadedKey, this.#loadError] = [final ? contentKey(entry, pinned) : "", error.message];
      this.requestUpdate();
      if (!final) await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
    this.#loading = false;
    this.requestUpdate();
  }

  /** @override */
  render() {
    const { entry } = this;
    if (!entry) return nothing;
    const kind = kinds.get(entry.kind);
    const pinned = this.#pinned;
    const drawn = this.#drawsModel;
    const shown = drawn && (!pinned || this.#shown?.version === pinned) ? this.#shown : undefined;
    const study = this.#studyOf(shown, kind);
    const onScreen = shown && study?.result ? { ...shown, result: study.result } : shown;
    const known = statusOf(entry);
    const older = !pinned && shown && shown.version < entry.version ? shown.version : undefined;
    const fetching = !pinned && shown && (older || !shown.result);
    const status = known === "current" && fetching ? "computing" : known;
    const computing =
      pinned && pinned < entry.version ? study?.status === "running" : status === "computing";
    const { id, stale } = entry;
    return html`
      <div class="title">
        ${this.#title(entry, status, older)} ${this.#actions(entry, onScreen)}
      </div>
      ${this.#tabs(kind)}
      <gr-scenario .entry=${entry} .shown=${shown} .choices=${this.choices}></gr-scenario>
      ${this.refusal}
      ${stale ? html`<gr-stale class="stack" .modelId=${id} .version=${entry.version} .stale=${stale}></gr-stale>` : nothing}
      ${drawn && this.#loadError ? notice("error", `${text.model.loadFailed} ${this.#loadError}`) : nothing}
      ${status === "failed" || status === "cancelled" ? studyNotice(entry, status) : nothing}
      ${pinned && this.#pinnedNotice(pinned, !computing && onScreen && !onScreen.result ? kind : undefined)}
      ${shown && this.#followedNotice(study)}
      <div class="stack" data-file=${shown ? `${id}-v${shown.version}` : id}>
        ${kind ? this.#view(entry, kind, onScreen, computing, study) : html`<p class="card placeholder">${text.model.noView(entry.kind)}</p>`}
      </div>
    `;
  }

  /** @type {(shown: Shown | undefined, kind: Kind | undefined) => Study | undefined} */
  #studyOf(shown, kind) {
    const { study } = this.#followed;
    const ofThis = study?.modelId === this.entry?.id && study?.type === kind?.study.type;
    return ofThis && study?.version === shown?.version ? study : undefined;
  }

  /**
   * An older version on screen is told here, since a notice would shift the page at every edit.
   *
   * @type {(entry: ModelEntry, status: ReturnType<typeof statusOf>, older: number | undefined) => unknown}
   */
  #title(entry, status, older) {
    const { id, name, version, updatedAt } = entry;
    return html`<div>
      <h1>${name || id}</h1>
      <p>
        <span class="standing">${badges(entry, status)}</span>
        <span>${id}</span>
        <span class="version">${text.model.version(version)}</span>
        <span>${moment(updatedAt)}</span>
        ${older && html`<strong class="behind">${text.model.showing(older)}</strong>`}
      </p>
    </div>`;
  }

  /** @param {Kind | undefined} kind */
  #tabs(kind) {
    /** @type {(view: string | undefined, label: string, current: boolean) => unknown} */
    const link = (view, label, current) =>
      html`<a
        href=${linkWith({ view, study: undefined })}
        data-view=${view ?? "indices"}
        aria-current=${current ? "page" : "false"}
        >${label}</a
      >`;
    return html`<nav class="tabs views" aria-label=${text.model.tabs}>
      ${link(undefined, text.model.indices, !this.#tab)}
      ${[...tabsOf(kind)].map(([view, tab]) => link(view, tab.label, tab === this.#tab))}
    </nav>`;
  }

  /** @type {(entry: ModelEntry, kind: Kind, shown: Shown | undefined, computing: boolean, study: Study | undefined) => unknown} */
  #view(entry, kind, shown, computing, study) {
    const { choices } = this;
    const tab = this.#tab;
    const version = this.#pinned ?? entry.version;
    if (this.#drawsModel && !shown) return this.#loadError ? nothing : waiting(text.loading);
    if (tab) return keyed(tab, tab.render({ entry, kind, choices, version, shown }));
    return shown && kind.view(shown, choices, computing, { entry, study });
  }

  /** @type {(version: number, unstudied: Kind | undefined) => unknown} */
  #pinnedNotice(version, unstudied) {
    if (!this.#drawsModel) return nothing;
    const model = this.entry?.id ?? "";
    /** @param {Kind} kind */
    const compute = ({ study: { type } }) =>
      this.attempt(async () => {
        const { id } = await startStudy({ type, model, version, options: {} });
        if (this.isConnected) choose({ study: id });
      });
    return notice(
      "info",
      html`<a class="dismiss" href=${linkWith({ version: undefined, study: undefined })}
          >${text.model.newest}</a
        >
        <span class="pinned">${text.model.pinned(version)}</span>
        ${
          unstudied && !this.#tab
            ? html`${text.model.noResult}
                <button
                  class="button"
                  name="compute"
                  ?disabled=${readOnly() || this.busy}
                  @click=${() => compute(unstudied)}
                >
                  ${text.model.compute}
                </button>`
            : nothing
        }`,
    );
  }

  /** @param {Study | undefined} study the followed one, if it is of the version on screen */
  #followedNotice(study) {
    const { error, study: followed } = this.#followed;
    const { ownStudy, otherStudy, notYet } = text.model;
    const own = study && (study.result ? ownStudy : notYet(studyText.status[study.status]));
    const words = error ?? own ?? (followed && otherStudy);
    if (!words) return nothing;
    return notice(
      error ? "error" : "info",
      html`<button class="link dismiss" @click=${() => choose({ study: undefined })}>
          ${text.model.defaultStudy}
        </button>
        ${words} ${study?.error}`,
    );
  }

  /** @type {(entry: ModelEntry, shown: Shown | undefined) => unknown} */
  #actions({ id, name, version, indices }, shown) {
    const studied = shown ? shown.result && shown.version : !this.#drawsModel && indices?.version;
    const saveResult = () =>
      this.attempt(async () => {
        const result = shown?.result ?? (await getResult(id, Number(studied)));
        download(
          `${id}-v${studied}-result.json`,
          "application/json",
          JSON.stringify(result, null, 2),
        );
      });
    const remove = () =>
      confirm(text.model.confirmDelete(name || id)) &&
      this.attempt(() => deleteModel(id).then(() => (location.hash = "#/")));
    return html`<div class="actions">
      ${whatIfButton(this.choices)}
      <a class="button" href=${versionUrl(id, shown?.version ?? version)} download="${id}.json">
        ${text.model.downloadModel}
      </a>
      <button class="button" name="result" ?disabled=${!studied} @click=${saveResult}>
        ${text.model.downloadResult}
      </button>
      <button class="button" name="delete" ?disabled=${readOnly()} @click=${remove}>
        ${text.model.delete}
      </button>
    </div>`;
  }
}

/** @type {(entry: ModelEntry, status: "failed" | "cancelled") => unknown} */
const studyNotice = ({ version, study }, status) =>
  notice(
    status === "failed" ? "error" : "info",
    html`<strong>${text.model[status](version)}</strong>
      ${status === "failed" ? study?.error : nothing}`,
  );

customElements.define("gr-model-page", ModelPage);
