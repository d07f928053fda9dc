/** Which model is worse. */
import { statusOf } from "../catalog.js";

/** @import { ModelEntry } from "../api.js" */

/**
 * 0 if all is well. A breached limit outranks a failed study, which outranks held edits.
 *
 * @param {ModelEntry} entry
 */
export const troubleOf = (entry) =>
  4 * (entry.breaches?.length ?? 0) +
  (statusOf(entry) === "failed" ? 2 : 0) +
  (entry.stale ? 1 : 0);

/** @type {(index: string) => (a: ModelEntry, b: ModelEntry) => number} */
export const largestFirst = (index) => (a, b) =>
  (b.indices?.headline[index] ?? -1) - (a.indices?.headline[index] ?? -1);

/** @type {typeof largestFirst} */
export const worstFirst = (index) => (a, b) =>
  troubleOf(b) - troubleOf(a) || largestFirst(index)(a, b);
