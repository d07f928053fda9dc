/** What needs a look, across all models: breached limits, failed studies and held edits. */
import { html, nothing } from "lit";
import { statusOf } from "../catalog.js";
import { kinds } from "../kinds.js";
import { modelLink } from "../route.js";
import { text } from "../text.js";
import { breachBadge, statusBadge } from "../widgets.js";
import { limitBadge, standing } from "./figures.js";
import { troubleOf } from "./order.js";

/** @import { ModelEntry } from "../api.js" */
/** @import { Crossing } from "./types.js" */

const MOST_BREACHES_NAMED = 3;

/** @type {(entries: ModelEntry[], crossings: Crossing[]) => unknown} */
export function attention(entries, crossings) {
  const troubled = entries
    .filter((entry) => troubleOf(entry) > 0)
    .sort((a, b) => troubleOf(b) - troubleOf(a));
  return html`<section class="card attention">
    ${
      troubled.length === 0
        ? html`<p class="all-well">${text.list.allWell}</p>`
        : html`<h2>${text.list.attention} <small>${troubled.length}</small></h2>
            <ul class="scroll" tabindex="0" aria-label=${text.list.attention}>
              ${troubled.map(troubles)}
            </ul>`
    }
    ${
      crossings.length === 0
        ? nothing
        : html`<details class="crossings">
            <summary>${text.list.crossings} <small>${crossings.length}</small></summary>
            <ul class="scroll" tabindex="0" aria-label=${text.list.crossings}>
              ${crossings.map((one) =>
                crossing(
                  one,
                  entries.find(({ id }) => id === one.modelId),
                ),
              )}
            </ul>
          </details>`
    }
  </section>`;
}

/** @type {(badge: unknown, href: string, name: string, words: unknown) => unknown} */
const item = (badge, href, name, words) =>
  html`<li><span>${badge}</span><a href=${href}>${name}</a><span>${words}</span></li>`;

/** @param {ModelEntry} entry */
function troubles(entry) {
  const { id, breaches = [], stale, study } = entry;
  const name = entry.name || id;
  const named = breaches
    .slice(0, MOST_BREACHES_NAMED)
    .map((limit) => html`<div>${standing(kinds.get(entry.kind), limit)}</div>`);
  return [
    breaches.length > 0
      ? item(breachBadge(breaches.length), modelLink(id, { view: "limits" }), name, named)
      : nothing,
    statusOf(entry) === "failed"
      ? item(statusBadge("failed"), modelLink(id), name, study?.error)
      : nothing,
    stale ? item(statusBadge("stale"), modelLink(id), name, stale.reason) : nothing,
  ];
}

/** @type {(crossing: Crossing, entry: ModelEntry | undefined) => unknown} */
const crossing = (one, entry) =>
  item(
    limitBadge(one.breached),
    modelLink(one.modelId, { view: "versions", to: one.version }),
    `${entry?.name || one.modelId} · ${text.model.version(one.version)}`,
    standing(kinds.get(entry?.kind ?? ""), one),
  );
