/** How a model stands, in the overview and on its own page. */
import { html, nothing } from "lit";
import { modelLink } from "../route.js";
import { breachBadge, statusBadge } from "../widgets.js";

/** @type {(entry: import("../api.js").ModelEntry, status: Parameters<typeof statusBadge>[0]) => unknown} */
export const badges = ({ id, stale, breaches = [] }, status) =>
  html`${stale && status === "current" ? nothing : statusBadge(status)}
  ${stale ? statusBadge("stale") : nothing}
  ${breaches.length > 0 ? html`<a class="breaches" href=${modelLink(id, { view: "limits" })}>${breachBadge(breaches.length)}</a>` : nothing}`;
