/** The base of the elements that start something from a model's page. */
import { nothing } from "lit";
import { asApiError } from "./api.js";
import { PageElement, notice } from "./widgets.js";

/** Sends one request at a time about a version, and keeps the reason for a refusal. */
export class Action extends PageElement {
  /** @override @type {import("lit").PropertyDeclarations} */
  static properties = { modelId: {}, version: { type: Number } };

  busy = false;
  /** @type {unknown} */
  refusal = nothing;

  constructor() {
    super();
    this.modelId = "";
    this.version = 0;
  }

  /** @param {() => Promise<unknown>} request */
  async attempt(request) {
    [this.busy, this.refusal] = [true, nothing];
    this.requestUpdate();
    await request().catch((error) => (this.refusal = notice("error", asApiError(error).message)));
    this.busy = false;
    this.requestUpdate();
  }
}
