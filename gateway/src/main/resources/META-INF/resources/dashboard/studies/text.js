/** The words of starting, following and listing studies. */
import { count } from "../format.js";
import { inLanguage } from "../language.js";
import { pt } from "./text.pt.js";

export const en = {
  run: "Run the study",
  cancel: "Cancel",
  download: "Download this study",
  running: (/** @type {number} */ version) => `Studying version ${version}…`,
  ended: "The study ended with no result.",
  cancelled: "The study was cancelled.",
  foreign: "The study in the address is of another model or type, so it is not shown.",
  studied: (/** @type {number} */ version) => `This study is of version ${version}.`,
  /** @type {(studied: number, newest: number) => string} */
  outdated: (studied, newest) =>
    `This study is of version ${studied}, and the model is at version ${newest}. Run it on the newest version to apply it.`,
  applied: (/** @type {number} */ version) => `Stored as version ${version}.`,
  seeIndices: "See its indices",
  unchanged: "There is nothing to change in the model.",
  start: (/** @type {number} */ version) => `Study version ${version} with other options`,
  startNote: "The model's own indices stay as they are. A study goes on when you leave the page.",
  others: "Other studies:",
  /** @type {Record<string, string | undefined>} */
  types: { nodal: "Nodal", composite: "Composite", feeder: "Feeder" },
  status: {
    running: "Running",
    done: "Done",
    failed: "Failed",
    cancelled: "Cancelled",
    superseded: "Superseded",
  },
  /** @type {(done: number, planned: number) => string} */
  parts: (done, planned) => `${count(done)} of ${count(planned)} parts planned so far`,
  /** @type {(done: number, most: number) => string} */
  evaluations: (done, most) => `${count(done)} of at most ${count(most)} plans tried`,
  scopes: { "": "Started by hand", running: "Running", all: "All" },
  automatic: "automatic",
  columns: {
    type: "Study",
    model: "Model",
    started: "Started",
    status: "Status",
    actions: "Actions",
  },
  newest: (/** @type {number} */ studies) => `These are the newest ${studies}.`,
  empty: "There are no such studies. Start one from the Studies tab of a model.",
  emptyOfModel: "This model has no such studies.",
  open: "Open",
};

export const text = inLanguage({ en, pt });
