/** The Studies tab: start the default study with other options, and follow the model's studies. */
import { html, nothing } from "lit";
import { readOnly } from "../access/session.js";
import { startStudy } from "../api.js";
import { input, optionsIn } from "../form.js";
import { linkWith } from "../route.js";
import { TabElement } from "../tab.js";
import { text as page } from "../text.js";
import "./study-list.js";
import { text } from "./text.js";

class Studies extends TabElement {
  /** @override */
  render() {
    const { entry, kind, choices, version } = this.page;
    const { fields, labels } = kind.study;
    const others = Object.entries(kind.tabs ?? {}).filter(([, tab]) => tab.studyType);
    return html`<section class="card">
        <h2>${text.start(version)}</h2>
        <p class="note">
          ${text.startNote} ${others.length > 0 ? text.others : nothing}
          ${others.map(([view, { label }], i) => html`${i > 0 ? ", " : ""}<a href=${linkWith({ view })}>${label}</a>`)}
        </p>
        <form class="fields" @submit=${this.#submit}>
          ${fields.map((field) => input(field, labels[field.name]))}
          <div class="actions">
            <button class="button primary" name="run" ?disabled=${readOnly() || this.busy}>
              ${text.run}
            </button>
          </div>
        </form>
      </section>
      ${this.refusal}
      <gr-study-list
        class="stack"
        .modelId=${entry.id}
        .models=${[entry]}
        .choices=${choices}
      ></gr-study-list>`;
  }

  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  #submit(event) {
    event.preventDefault();
    const { entry, kind, version } = this.page;
    const options = optionsIn(kind.study.fields, event.target);
    this.attempt(() => startStudy({ type: kind.study.type, model: entry.id, version, options }));
  }
}

customElements.define("gr-studies", Studies);

/** @type {import("../tab.js").Tab} */
export const studies = {
  label: page.studies,
  render: (given) => html`<gr-studies .page=${given}></gr-studies>`,
};
