/** Says how faults are answered in the result on screen, and runs the study under another policy. */
import { html, nothing } from "lit";
import { readOnly } from "../access/session.js";
import { Action } from "../action.js";
import { startStudy } from "../api.js";
import { choose } from "../route.js";
import { notice, switcher } from "../widgets.js";
import { text } from "./text.js";

class PolicyChooser extends Action {
  /** @override */
  static properties = { own: {}, options: { attribute: false }, study: { attribute: false } };

  constructor() {
    super();
    /** The model's policy, which its default study has used. */
    this.own = "";
    /** @type {import("./types.js").FeederResult["options"] | undefined} of the result on screen */
    this.options = undefined;
    /** @type {import("../api.js").Study | undefined} */
    this.study = undefined;
  }

  /** @override */
  render() {
    const { options, study } = this;
    if (!options) return nothing;
    const words = text.policy;
    const running = this.busy || study?.status === "running";
    return html`<div>
        <small>${words.title}</small>
        ${switcher(words.names, options.policy, (policy) => this.#run(policy), readOnly())}
        <p class="note" role="status">
          ${running ? html`<span class="spinner"></span>${words.running}` : words.basis(options)}
        </p>
      </div>
      ${study && !running && !study.result ? notice("error", `${words.failed} ${study.error ?? ""}`) : nothing}
      ${this.refusal}`;
  }

  /** @param {string} policy */
  #run(policy) {
    if (this.busy) return;
    const request = {
      type: "feeder",
      model: this.modelId,
      version: this.version,
      options: { policy },
    };
    this.attempt(async () => {
      const id = policy === this.own ? undefined : (await startStudy(request)).id;
      if (this.isConnected) choose({ study: id });
    });
  }
}

customElements.define("gr-policy", PolicyChooser);
