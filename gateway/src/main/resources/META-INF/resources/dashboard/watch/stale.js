/** Says that edits are held, and why, and offers to discard them. */
import { html, nothing } from "lit";
import { readOnly } from "../access/session.js";
import { Action } from "../action.js";
import { modelUrl, send } from "../api.js";
import { moment } from "../format.js";
import { notice } from "../widgets.js";
import { text } from "./text.js";

const words = text.stale;

class StaleBanner extends Action {
  /** @override */
  static properties = { stale: { attribute: false } };

  constructor() {
    super();
    /** @type {import("../api.js").Stale | undefined} */
    this.stale = undefined;
  }

  /** @override */
  render() {
    const { stale, modelId } = this;
    if (!stale) return nothing;
    const url = `${modelUrl(modelId)}/held`;
    const discard = () => confirm(words.confirmDiscard) && this.attempt(() => send("DELETE", url));
    return html`${notice(
      "warning",
      html`<div>
          <strong>${words.title(stale.changes, moment(stale.since))}</strong>
          ${words.meaning(this.version)}
          <p class="reason">${stale.reason}</p>
        </div>
        <a class="button" href=${url} download="${modelId}-held.json">${words.download}</a>
        <button
          class="button"
          name="discard"
          ?disabled=${readOnly() || this.busy}
          @click=${discard}
        >
          ${words.discard}
        </button>`,
    )}${this.refusal}`;
  }
}

customElements.define("gr-stale", StaleBanner);
