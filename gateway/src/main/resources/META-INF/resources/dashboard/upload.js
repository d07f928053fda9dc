/** Uploads by drag and drop or from the file picker, and the report on the last one. */
import { html, nothing } from "lit";
import { readOnly } from "./access/session.js";
import { csvButton } from "./download.js";
import { ApiError, asApiError, importFiles } from "./api.js";
import { modelLink } from "./route.js";
import { text } from "./text.js";
import { head, notice } from "./widgets.js";

/** @import { Diagnostic, Imported } from "./api.js" */

export class Upload {
  /** @type {Imported | ApiError | undefined} */
  #outcome;
  #underWay = 0;
  /** Entering a child comes before leaving its parent, so the two are counted. */
  #dragDepth = 0;
  #onChange;
  #open;

  /**
   * @param {() => void} onChange
   * @param {(modelId: string) => Promise<void>} open
   */
  constructor(onChange, open) {
    this.#onChange = onChange;
    this.#open = open;
  }

  /** Makes the whole window a place to drop files. */
  acceptDrops() {
    for (const type of /** @type {const} */ (["dragenter", "dragover", "dragleave", "drop"])) {
      addEventListener(type, (event) => {
        const dragged = event.dataTransfer;
        if (!dragged?.types.includes("Files")) return;
        event.preventDefault();
        if (type === "dragover" || readOnly()) return;
        const step = type === "dragenter" ? 1 : -1;
        this.#dragDepth = type === "drop" ? 0 : Math.max(0, this.#dragDepth + step);
        if (type === "drop") this.#drop(dragged);
        this.#onChange();
      });
    }
  }

  /** @param {string | undefined} modelId */
  forgetUnlessAbout(modelId) {
    const outcome = this.#outcome;
    if (outcome instanceof ApiError || !outcome?.models.some(({ id }) => id === modelId)) {
      this.#outcome = undefined;
    }
  }

  button() {
    /** @param {Event & {target: HTMLInputElement}} event */
    const picked = ({ target }) => {
      this.#send([...(target.files ?? [])]);
      target.value = "";
    };
    return html`<label class="button primary">
      ${
        this.#underWay > 0
          ? html`<span class="spinner"></span>${text.upload.busy}`
          : text.upload.button
      }
      <input class="unseen" type="file" multiple ?disabled=${readOnly()} @change=${picked} />
    </label>`;
  }

  report() {
    return html`${
      this.#dragDepth > 0 ? html`<div class="drop-target">${text.upload.drop}</div>` : nothing
    }
    ${this.#outcome && html`<div class="upload-report">${this.#describe(this.#outcome)}</div>`}`;
  }

  /** @param {Imported | ApiError} outcome */
  #describe(outcome) {
    const dismiss = html`<button class="link dismiss" @click=${() => this.#show(undefined)}>
      ${text.dismiss}
    </button>`;
    if (outcome instanceof ApiError) {
      const { problems, message } = outcome;
      const why = problems.length > 0 ? diagnostics(problems) : html`<p>${message}</p>`;
      return notice("error", html`${dismiss}<strong>${text.upload.failed}</strong>${why}`);
    }
    const { models, warnings } = outcome;
    return notice(
      warnings.length > 0 ? "warning" : "info",
      html`${dismiss}<strong>${text.upload.done(models.length)}</strong>
        ${models.map(({ id }) => html`<a href=${modelLink(id)}>${id}</a> `)}
        ${warnings.length > 0 ? diagnostics(warnings) : nothing}`,
    );
  }

  /** @param {DataTransfer} dropped */
  #drop({ items, files }) {
    if ([...items].some((item) => item.webkitGetAsEntry()?.isDirectory)) {
      this.#show(new ApiError(text.upload.folder));
    } else {
      this.#send([...files]);
    }
  }

  /** @param {File[]} files */
  async #send(files) {
    if (files.length === 0) return;
    this.#underWay++;
    this.#show(undefined);
    const outcome = await importFiles(files).catch(asApiError);
    const first = outcome instanceof ApiError ? undefined : outcome.models.at(0);
    if (first) await this.#open(first.id);
    this.#underWay--;
    this.#show(outcome);
    scrollTo(0, 0);
  }

  /** @param {Imported | ApiError | undefined} outcome */
  #show(outcome) {
    this.#outcome = outcome;
    this.#onChange();
  }
}

/** @param {Diagnostic[]} rows */
const diagnostics = (rows) =>
  html`<div class="scroll" tabindex="0">
    <table class="diagnostics">
      <caption>
        ${csvButton("problems", () => rows)}
      </caption>
      ${head(text.upload.columns)}
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              <td>${text.upload.severity[row.severity]}</td>
              <td>${row.file}</td>
              <td>${row.line}</td>
              <td>${row.cause} <small>${row.place}</small></td>
              <td>${row.remedy}</td>
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
