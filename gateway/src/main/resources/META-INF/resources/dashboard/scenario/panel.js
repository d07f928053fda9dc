/**
 * The what-if panel of a model's page, open while the address has `edit`. The first edit of a base
 * model makes a scenario and goes to it, so nothing here ever writes to a base.
 */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { readOnly } from "../access/session.js";
import { Action } from "../action.js";
import { RETRY_MS, asApiError, changeVersion, getModel } from "../api.js";
import { statusOf } from "../catalog.js";
import { kinds } from "../kinds.js";
import { choose, currentRoute, modelLink } from "../route.js";
import { notice, statusBadge } from "../widgets.js";
import { isAbout } from "./changes.js";
import { action } from "./controls.js";
import { distribution } from "./distribution.js";
import { grid } from "./grid.js";
import { indexTable, rowList } from "./outcome.js";
import { compareWithBase, getScenario, makeScenario, replaceScenario } from "./scenarios.js";
import { substation } from "./substation.js";
import { text } from "./text.js";

/** @import { ModelEntry } from "../api.js" */
/** @import { Shown } from "../kinds.js" */
/** @import { Change } from "./changes.js" */
/** @import { Comparison, Scenario } from "./scenarios.js" */

/**
 * @typedef {object} Loaded a scenario's newest version, which the drawing may not show yet
 * @property {number} version
 * @property {unknown} model
 * @property {Awaited<ReturnType<typeof getScenario>>} scenario
 * @property {Comparison} comparison
 */

const PENDING_MS = 1000;
const editors = new Map(Object.entries({ distribution, grid, substation }));

/** @type {(choices: URLSearchParams) => unknown} */
export const whatIfButton = (choices) =>
  html`<button
    class="button"
    name="what-if"
    ?disabled=${readOnly()}
    aria-expanded=${choices.has("edit")}
    @click=${() => choose({ edit: choices.has("edit") ? undefined : "1" })}
  >
    ${text.open}
  </button>`;

class ScenarioPanel extends Action {
  /** @override */
  static properties = {
    entry: { attribute: false },
    shown: { attribute: false },
    choices: { attribute: false },
  };

  /** @type {Loaded | undefined} */
  #loaded;
  #loadedKey = "";
  #loading = false;
  #asking = 0;
  /** @type {string | undefined} */
  #loadError;
  /** The version that the last edit made. The next waits until it is loaded. */
  #written = 0;
  /** @type {Scenario[]} as it was before each edit on this page */
  #earlier = [];
  /** @type {Element | null} what had the focus when the controls were locked */
  #focused = null;

  constructor() {
    super();
    /** @type {ModelEntry | undefined} */
    this.entry = undefined;
    /** @type {Shown | undefined} */
    this.shown = undefined;
    this.choices = new URLSearchParams();
  }

  get #locked() {
    const newest = Math.max(this.#written, this.entry?.version ?? 0);
    return this.busy || (Boolean(this.entry?.scenario) && this.#loaded?.version !== newest);
  }

  /** @override */
  updated() {
    const { entry } = this;
    if (this.#focused && !this.#locked) {
      const target = this.#focused.isConnected ? this.#focused : this.querySelector("h2");
      if (document.activeElement === document.body && target instanceof HTMLElement) target.focus();
      this.#focused = null;
    }
    if (!entry?.scenario || !this.choices.has("edit") || !this.isConnected || this.#loading) return;
    const key = `${entry.version} ${entry.updatedAt} ${entry.indices?.version}`;
    if (key !== this.#loadedKey) this.#load(entry, key);
  }

  /** @type {(entry: ModelEntry, key: string) => Promise<void>} */
  async #load({ id, version }, key) {
    this.#loading = true;
    try {
      const scenario = await getScenario(id);
      const known = [this.shown, this.#loaded].find((one) => one?.version === version);
      const [model, comparison] = await Promise.all([
        known?.model ?? getModel(id, version),
        compareWithBase(id, version, scenario),
      ]);
      this.#loaded = { version, model, scenario, comparison };
      this.#loadError = undefined;
      this.#loadedKey = key;
      if (comparison.pending) this.#askAgainSoon();
    } catch (error) {
      this.#loadError = asApiError(error).message;
      this.requestUpdate();
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
    this.#loading = false;
    this.requestUpdate();
  }

  /** The base's version may be studied only for this comparison, which changes nothing in the entry. */
  #askAgainSoon() {
    clearTimeout(this.#asking);
    this.#asking = setTimeout(() => {
      this.#loadedKey = "";
      this.requestUpdate();
    }, PENDING_MS);
  }

  /** @override */
  render() {
    const { entry, choices } = this;
    const editor = editors.get(entry?.kind ?? "");
    if (!entry || !editor) return nothing;
    const { scenario } = entry;
    const origin =
      scenario &&
      html`${text.scenarioOn} <a href=${modelLink(scenario.base)}>${scenario.base}</a>,
        ${text.ofVersion(scenario.baseVersion)}`;
    if (!choices.has("edit")) return origin ? notice("info", origin) : nothing;
    const model = scenario ? this.#loaded?.model : this.shown?.model;
    const chosen = editor.chosen(choices);
    /** @param {Change[]} changes */
    const edit = (...changes) => changes.length > 0 && this.#edit(entry, changes);
    const controls = () =>
      editor.controls(model, chosen, edit) ?? html`<p class="note">${editor.hint}</p>`;
    return html`<aside class="card what-if" aria-label=${text.title}>
      <button class="link dismiss" @click=${() => choose({ edit: undefined })}>${text.hide}</button>
      <h2 tabindex="-1">${text.title} ${scenario ? statusBadge(statusOf(entry)) : nothing}</h2>
      <p class="note">${origin || text.baseIsSafe}</p>
      ${this.#loadError && notice("error", this.#loadError)}
      ${scenario ? this.#outcome(entry) : this.#nameField()} ${this.refusal}
      <fieldset ?disabled=${readOnly() || this.#locked}>
        ${model ? guard([model, String(choices)], () => editor.picker(model, choices)) : nothing}
        ${model ? guard([model, chosen], () => keyed(chosen, controls())) : nothing}
        ${this.#loaded && this.#changes(entry.id, this.#loaded)}
      </fieldset>
    </aside>`;
  }

  #nameField() {
    return html`<div class="fields">
      <label class="wide">
        ${text.name}
        <input type="text" name="scenario" maxlength="100" autocomplete="off" />
      </label>
    </div>`;
  }

  /** @param {ModelEntry} entry */
  #outcome({ kind }) {
    const loaded = this.#loaded;
    if (!loaded) return nothing;
    const result = /** @type {{leftOut?: {customers: number}} | undefined} */ (this.shown?.result);
    const caveat = /** @type {Record<string, string | undefined>} */ (text.caveats)[kind];
    return html`<div aria-live="polite">
      ${indexTable(kinds.get(kind)?.headline ?? {}, loaded.comparison)}
      <p class="note">${[caveat, ...loaded.comparison.notes].join(" ")}</p>
      ${result?.leftOut?.customers ? notice("warning", text.cutOff) : nothing}
    </div>`;
  }

  /** @type {(id: string, loaded: Loaded) => unknown} */
  #changes(id, { version, scenario, comparison }) {
    /** @param {Partial<Scenario>} parts */
    const replace = (parts) =>
      this.#write(() => replaceScenario(id, version, { ...scenario, ...parts }), scenario);
    /** @type {(table: string, row: string) => void} */
    const revert = (table, row) =>
      replace({ changes: scenario.changes.filter((change) => !isAbout(change, table, row)) });
    const last = this.#earlier.at(-1);
    const undo = () => last && this.#write(() => replaceScenario(id, version, last));
    const newest = scenario.baseNewestVersion;
    return html`${rowList(comparison, revert)}
      <div class="actions">
        ${last && action("undo", text.undo, undo)}
        ${newest > scenario.baseVersion ? action("rebase", text.rebase(newest), () => replace({ baseVersion: newest })) : nothing}
      </div>`;
  }

  /** @type {(entry: ModelEntry, changes: Change[]) => void} */
  #edit({ id }, changes) {
    const [loaded, shown] = [this.#loaded, this.shown];
    if (this.entry?.scenario) {
      if (loaded) this.#write(() => changeVersion(id, loaded.version, changes), loaded.scenario);
      return;
    }
    const field = /** @type {HTMLInputElement} */ (this.querySelector("[name=scenario]"));
    if (!shown) return;
    const { choices } = currentRoute();
    for (const ofTheBase of ["study", "version"]) choices.delete(ofTheBase);
    const scenario = {
      base: id,
      baseVersion: shown.version,
      name: field.value.trim() || undefined,
      changes,
    };
    this.attempt(() => makeScenario(scenario, choices));
  }

  /**
   * @param {() => Promise<{version: number}>} request
   * @param {Scenario} [before] what an undo goes back to; absent for an undo itself
   */
  #write(request, before) {
    this.#focused = document.activeElement;
    this.attempt(async () => {
      const from = this.#loaded?.version;
      this.#written = (await request()).version;
      // A page that stayed on an older version or study would not show the edit.
      if (this.isConnected) choose({ version: undefined, study: undefined });
      if (!before) this.#earlier.pop();
      else if (this.#written !== from) this.#earlier.push(before);
    });
  }
}

customElements.define("gr-scenario", ScenarioPanel);
