/** The tabs of a model's page. */
import { Action } from "./action.js";

/**
 * @typedef {object} Page what a tab is given
 * @property {import("./api.js").ModelEntry} entry
 * @property {import("./kinds.js").Kind} kind
 * @property {URLSearchParams} choices
 * @property {number} version the one that the address names, or else the newest
 * @property {import("./kinds.js").Shown | undefined} shown loaded only for a tab that `drawsModel`
 *
 * @typedef {object} Tab
 * @property {string} label
 * @property {boolean} [drawsModel] whether it needs the model and its default result
 * @property {string} [studyType] of the studies that it shows, whose id the address holds under this name
 * @property {(page: Page) => unknown} render
 */

/** The base of an element that fills a tab. Set its `page` before it is first drawn. */
export class TabElement extends Action {
  /** @override @type {import("lit").PropertyDeclarations} */
  static properties = { page: { attribute: false } };

  constructor() {
    super();
    this.page = /** @type {Page} */ ({});
  }

  /** @override */
  connectedCallback() {
    super.connectedCallback();
    this.classList.add("stack");
  }
}
