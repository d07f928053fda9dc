/** Every word that is not about one kind of model. Each kind has a text.js of its own. */
import { inLanguage } from "./language.js";
import { pt } from "./text.pt.js";

export const en = {
  product: "GridRisk",
  models: "Models",
  overview: "Overview",
  api: "API",
  studies: "Studies",
  language: "Language",
  skip: "Skip to the content",
  csv: "Download the whole table as CSV",
  badNumber: "Type a number such as 1234.5, with no mark between the thousands.",
  loading: "Loading…",
  unchanged: "no change",
  warnings: "Read before you rely on these figures",
  noPage: "There is no such page",
  dismiss: "Dismiss",
  unreachable: "GridRisk does not answer. Check that it is running.",
  refused: (/** @type {number} */ status) =>
    status === 413
      ? "The files are larger than GridRisk accepts in one upload."
      : `GridRisk answered with status ${status}.`,
  connection: { connecting: "Connecting", live: "Live", disconnected: "Disconnected" },
  disconnected: "The connection is lost, so these figures may be out of date. Reconnecting…",
  listFailed: "The list of models could not be brought up to date.",
  status: {
    current: "Up to date",
    computing: "Computing",
    failed: "Failed",
    cancelled: "Cancelled",
    stale: "Stale",
  },
  list: {
    filter: "Filter by name or id",
    name: "Name",
    status: "Status",
    version: "Version",
    updated: "Updated",
    empty: "No models yet",
    noMatch: "No model matches the filter.",
    allKinds: "All",
    showParts: (/** @type {number} */ count) => `Show ${count} more, used by other models`,
    otherKinds: "Other models",
    worstFirst: "Worst first",
    trend: "Trend",
    trendOf: (/** @type {string} */ index) => `Trend of ${index}`,
    /** @type {(change: string, version: number) => string} */
    since: (change, version) => `${change} since version ${version}`,
    scenarioOf: (/** @type {string} */ base) => `Scenario on ${base}`,
    attention: "Needs attention",
    allWell: "No limit is breached, no model is stale and no study has failed.",
    crossings: "Limits crossed since this page opened",
    figuresOf: (/** @type {number} */ version) => `figures of version ${version}`,
  },
  upload: {
    button: "Upload files",
    hint: "Drop GridRisk JSON, ConfNod, MATPOWER, BDGD, OpenDSS, CGMES or XIIDM files anywhere on this page. Drop together what belongs together: a ConfNod substation and its models file, or a network and its substations and tables.",
    drop: "Drop to upload",
    busy: "Uploading…",
    done: (/** @type {number} */ count) => (count === 1 ? "Stored" : `Stored ${count} models`),
    failed: "The upload failed",
    folder: "A folder cannot be uploaded. Drop the files that are in it.",
    severity: { error: "Error", warning: "Warning" },
    columns: ["Severity", "File", "Line", "Cause", "Remedy"],
  },
  model: {
    version: (/** @type {number} */ version) => `Version ${version}`,
    missing: (/** @type {string} */ id) => `There is no model “${id}”`,
    missingHint: "It may have been deleted.",
    back: "All models",
    loadFailed: "The model could not be loaded.",
    noView: (/** @type {string} */ kind) =>
      `The dashboard has no view for a model of kind ${kind}.`,
    failed: (/** @type {number} */ version) => `The study of version ${version} failed.`,
    cancelled: (/** @type {number} */ version) => `The study of version ${version} was cancelled.`,
    showing: (/** @type {number} */ version) =>
      `The diagram and figures are of version ${version}.`,
    pinned: (/** @type {number} */ version) =>
      `The page stays on version ${version}, even when the model changes.`,
    indices: "Indices",
    tabs: "Views of the model",
    noResult: "It has no indices of its own: its study failed or was superseded.",
    compute: "Compute them",
    newest: "Follow the newest version",
    ownStudy: "These figures are of a study that was started by hand.",
    notYet: (/** @type {string} */ status) =>
      `The study that was started by hand has no result to show. Status: ${status}.`,
    otherStudy: "The study in the address is of another version or type, so it is not shown.",
    defaultStudy: "Back to the default study",
    downloadModel: "Download model",
    downloadResult: "Download result",
    delete: "Delete",
    confirmDelete: (/** @type {string} */ name) => `Delete ${name}, with all its versions?`,
  },
  limit: {
    breached: "Breached",
    within: "Within",
    count: (/** @type {number} */ count) =>
      count === 1 ? "1 limit breached" : `${count} limits breached`,
    allowed: (/** @type {string} */ range) => `allowed ${range}`,
    ofSet: (/** @type {string} */ set) => `set ${set}`,
    max: (/** @type {string} */ max) => `at most ${max}`,
    min: (/** @type {string} */ min) => `at least ${min}`,
  },
  zoom: {
    in: "Zoom in",
    out: "Zoom out",
    fit: "Fit",
    hint: "Drag or use the arrow keys to move. Ctrl + wheel, + and − zoom.",
  },
  range: (/** @type {string} */ lower, /** @type {string} */ upper) => `${lower} to ${upper}`,
  atLeast: (/** @type {string} */ lower) => `at least ${lower}`,
  noFigure: "–",
};

export const text = inLanguage({ en, pt });
