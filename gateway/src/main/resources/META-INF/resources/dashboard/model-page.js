/** One model, of any kind. Its drawing and its figures are always of one and the same version. */
import { html, nothing } from "lit";
import { asApiError, deleteModel, getModel, getResult, versionUrl } from "./api.js";
import { statusOf } from "./catalog.js";
import { FollowedStudy } from "./followed-study.js";
import { moment } from "./format.js";
import { kinds } from "./kinds.js";
import { choose } from "./route.js";
import { whatIfButton } from "./scenario/panel.js";
import { text } from "./text.js";
import { PageElement, notice, statusBadge, waiting } from "./widgets.js";

/** @import { ModelEntry } from "./api.js" */
/** @import { Live, Shown } from "./kinds.js" */

const RETRY_MS = 3000;

/**
 * Changes when there is something new to show.
 *
 * @param {ModelEntry} entry
 */
const contentKey = ({ version, indices, updatedAt }) =>
  `${version} ${updatedAt} ${indices?.version}`;

class ModelPage extends PageElement {
  /** @override */
  static properties = { entry: { attribute: false }, choices: { attribute: false } };

  /** @type {Shown | undefined} */
  #shown;
  #loadedKey = "";
  #loading = false;
  /** @type {string | undefined} */
  #loadError;
  /** @type {string | undefined} */
  #deleteError;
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

  /** @override */
  updated() {
    const { entry } = this;
    if (entry && this.isConnected && !this.#loading && contentKey(entry) !== this.#loadedKey) {
      this.#load(entry);
    }
  }

  /** @param {ModelEntry} entry */
  async #load(entry) {
    const { id, indices } = entry;
    const version = indices?.version ?? entry.version;
    this.#loading = true;
    try {
      const [model, result] = await Promise.all([
        getModel(id, version),
        indices ? getResult(id, version) : undefined,
      ]);
      this.#shown = { version, model, result };
      this.#loadedKey = contentKey(entry);
      this.#loadError = undefined;
    } catch (error) {
      this.#loadError = asApiError(error).message;
      this.requestUpdate();
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
    this.#loading = false;
    this.requestUpdate();
  }

  /** @override */
  render() {
    const { entry } = this;
    if (!entry) return nothing;
    const shown = this.#shown;
    const followed = this.#followed.study;
    const study =
      followed?.modelId === entry.id && followed.version === shown?.version ? followed : undefined;
    const onScreen = shown && study?.result ? { ...shown, result: study.result } : shown;
    const known = statusOf(entry);
    const fetching = shown && (shown.version < entry.version || !shown.result);
    const status = known === "current" && fetching ? "computing" : known;
    return html`
      <div class="title">
        <div>
          <h1>${entry.name || entry.id}</h1>
          <p>
            ${statusBadge(status)}
            <span>${entry.id}</span>
            <span class="version">${text.model.version(entry.version)}</span>
            <span>${moment(entry.updatedAt)}</span>
          </p>
        </div>
        ${onScreen && this.#actions(entry, onScreen)}
      </div>
      <gr-scenario .entry=${entry} .shown=${shown} .choices=${this.choices}></gr-scenario>
      ${this.#deleteError && notice("error", this.#deleteError)}
      ${this.#loadError && notice("error", `${text.model.loadFailed} ${this.#loadError}`)}
      ${status === "current" ? nothing : this.#studyNotice(entry, status)}
      ${shown && this.#followedNotice(study)}
      ${this.#view(onScreen, status === "computing", { entry, study })}
    `;
  }

  /** @param {Live["study"]} study the followed one, if it is of the version on screen */
  #followedNotice(study) {
    const { error, study: followed } = this.#followed;
    const words =
      error ?? (study ? study.result && text.model.ownStudy : followed && text.model.otherStudy);
    if (!words) return nothing;
    return notice(
      error ? "error" : "info",
      html`<button class="link dismiss" @click=${() => choose({ study: undefined })}>
          ${text.model.defaultStudy}
        </button>
        ${words}`,
    );
  }

  /** @type {(shown: Shown | undefined, computing: boolean, live: Live) => unknown} */
  #view(shown, computing, live) {
    const { entry } = live;
    const kind = kinds.get(entry.kind);
    if (!kind) return html`<p class="card placeholder">${text.model.noView(entry.kind)}</p>`;
    if (shown) return kind.view(shown, this.choices, computing, live);
    return this.#loadError ? nothing : waiting(text.loading);
  }

  /** @type {(entry: ModelEntry, status: "computing" | "failed" | "cancelled") => unknown} */
  #studyNotice({ version, study }, status) {
    const older = this.#shown && this.#shown.version < version ? this.#shown.version : undefined;
    if (status === "computing") return older && notice("info", text.model.showing(older));
    return notice(
      status === "failed" ? "error" : "info",
      html`<strong>${text.model[status](version)}</strong>
        ${status === "failed" ? study?.error : nothing} ${older && text.model.showing(older)}`,
    );
  }

  /** @type {(entry: ModelEntry, shown: Shown) => unknown} */
  #actions({ id, name }, { version, result }) {
    return html`<div class="actions">
      ${whatIfButton(this.choices)}
      <a class="button" href=${versionUrl(id, version)} download="${id}.json">
        ${text.model.downloadModel}
      </a>
      <button
        class="button"
        ?disabled=${!result}
        @click=${() => download(`${id}-v${version}-result.json`, result)}
      >
        ${text.model.downloadResult}
      </button>
      <button class="button" @click=${() => this.#delete(id, name || id)}>
        ${text.model.delete}
      </button>
    </div>`;
  }

  /** @type {(id: string, name: string) => Promise<void>} */
  async #delete(id, name) {
    if (!confirm(text.model.confirmDelete(name))) return;
    try {
      await deleteModel(id);
      location.hash = "#/";
    } catch (error) {
      this.#deleteError = asApiError(error).message;
      this.requestUpdate();
    }
  }
}

/** @type {(fileName: string, json: unknown) => void} */
function download(fileName, json) {
  const link = document.createElement("a");
  const content = new Blob([JSON.stringify(json, null, 2)], { type: "application/json" });
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  URL.revokeObjectURL(link.href);
}

customElements.define("gr-model-page", ModelPage);
