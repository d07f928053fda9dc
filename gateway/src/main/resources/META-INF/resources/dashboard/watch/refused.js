/** The changes from a feed that could not be applied. Their sender has nobody to tell. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { moment } from "../format.js";
import { head } from "../widgets.js";
import { originName, text } from "./text.js";

/** @param {import("./types.js").Refused[]} all */
export const refused = (all) =>
  all.length === 0
    ? nothing
    : html`<section class="card">
        <h2>
          ${text.refused.title} <small>${all.length}</small>${csvButton("refused", () => all)}
        </h2>
        <p class="note">${text.refused.note}</p>
        <div class="scroll refused" tabindex="0">
          <table>
            ${head(text.refused.columns)}
            <tbody>
              ${all.map(
                ({ at, origin, reason }) =>
                  html`<tr>
                    <td>${moment(at)}</td>
                    <td>${originName(origin)}</td>
                    <td>${reason}</td>
                  </tr>`,
              )}
            </tbody>
          </table>
        </div>
      </section>`;
