/** The tabs of a distribution model's page, and what is behind all but the first. */
import { html } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { choose } from "../../route.js";
import { switcher } from "../../widgets.js";
import { oneOf } from "../selection.js";
import { calibration } from "./calibration.js";
import "./proposal.js";
import { text } from "./text.js";
import { works } from "./works.js";

/** @import { ModelEntry } from "../../api.js" */
/** @import { Shown } from "../../kinds.js" */

/** @type {(shown: Shown, choices: URLSearchParams, entry: ModelEntry, indices: () => unknown) => unknown} */
export function withPlanning(shown, choices, entry, indices) {
  const name = oneOf(text.views, choices.get("view"));
  return html`<nav class="tabs views">
      ${switcher(text.views, name, (view) => choose({ view: view === "indices" ? undefined : view, study: undefined }))}
    </nav>
    ${
      name === "indices"
        ? indices()
        : keyed(
            name,
            html`<gr-proposal
              .modelId=${entry.id}
              .version=${entry.version}
              .view=${{ calibration, works }[name]}
              .shown=${shown}
              .choices=${choices}
            ></gr-proposal>`,
          )
    }`;
}
