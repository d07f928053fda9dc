/** The words of history, versions, limits and held edits. */
import { count } from "../format.js";
import { inLanguage } from "../language.js";
import { pt } from "./text.pt.js";

export const en = {
  history: {
    tab: "History",
    title: "Indices by version",
    note: "A version that was superseded before its study ended has no indices. Choose a version to see what changed.",
    rows: (/** @type {number} */ rows) => `The newest ${rows} are listed; the download has all.`,
    last: (/** @type {number} */ versions) => `Last ${count(versions)}`,
    empty: "No version has indices yet.",
    computed: "Computed",
    chart: (/** @type {string} */ index) => `${index} by version`,
    chartNote: "by version",
    limit: (/** @type {string} */ bound) => `Limit ${bound}`,
  },
  limits: {
    tab: "Limits",
    addTitle: "Add a limit",
    editTitle: "Edit the limit",
    note: "Each new version is held against it. A value equal to the limit is within it.",
    index: "Index",
    of: "Of",
    wholeModel: "The whole model",
    max: "At most",
    min: "At least",
    save: "Save",
    cancel: "Cancel",
    edit: "Edit",
    remove: "Remove",
    confirmRemove: (/** @type {string} */ name) => `Remove the limit on ${name}?`,
    noBound: "Fill in “At most”, “At least” or both.",
    crossedBounds: "“At least” is above “At most”.",
    empty: "This model has no limits. A breached one puts it at the top of the overview.",
    noIndices: "Limits can be set once the model has indices.",
    standing: "Status",
    value: "Value",
    allowed: "Allowed",
    actions: "Actions",
    noValue: "Not in this version",
    since: (/** @type {number} */ version) => `since version ${version}`,
  },
  versions: {
    tab: "Versions",
    note: "Mark two to compare them, or choose a number to open that version.",
    from: "From",
    to: "To",
    stored: "Stored",
    origin: "Origin",
    /** @type {Record<string, string | undefined>} */
    origins: {
      api: "API or dashboard",
      held: "Held edits",
      import: "Upload",
      kafka: "Kafka",
      gis: "GIS",
      restore: "Restored",
      scenario: "Scenario",
      reference: "A model that it uses",
    },
    current: "Newest",
    newest: "Newest versions",
    older: "Older versions",
    first: "There is no earlier version to compare with.",
    restore: "Restore",
    confirmRestore: (/** @type {number} */ version) =>
      `Store version ${version} again as the newest? The versions since are kept.`,
    dropsHeld: "The held edits are discarded.",
    /** @type {(version: number, stored: number) => string} */
    restored: (version, stored) => `Version ${version} is restored as version ${stored}.`,
    same: (/** @type {number} */ version) =>
      `The model is already as it was in version ${version}.`,
  },
  comparison: {
    /** @type {(from: number, to: number) => string} */
    indices: (from, to) => `From version ${from} to version ${to}`,
    pending: "Computing the indices…",
    change: "Change",
    rows: "Rows that differ",
    some: (/** @type {number} */ rows) =>
      `The first ${count(rows)} are listed; the download has all.`,
    same: "No row differs. A model that this one uses may have changed.",
    columns: ["Table", "Id", "Change", "Fields"],
    unset: "not set",
    added: "Added",
    removed: "Removed",
    changed: "Changed",
  },
  refused: {
    title: "Changes that were not applied",
    note: "These are the latest that were refused or discarded. The download has the changes themselves.",
    columns: ["When", "Origin", "Reason"],
  },
  stale: {
    /** @type {(changes: number, since: string) => string} */
    title: (changes, since) =>
      `Stale: ${changes === 1 ? "1 edit is" : `${count(changes)} edits are`} held, since ${since}.`,
    meaning: (/** @type {number} */ version) =>
      `The model stays at version ${version} until later edits make the network valid again.`,
    download: "Download the edits",
    discard: "Discard them",
    confirmDiscard:
      "Discard the held edits? The model may then differ from the system that sent them.",
  },
};

export const text = inLanguage({ en, pt });

/** @param {string} origin */
export const originName = (origin) => text.versions.origins[origin] ?? origin;
