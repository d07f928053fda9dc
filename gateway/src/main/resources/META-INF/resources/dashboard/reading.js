/** An answer of the gateway that an element keeps current. */
import { html, nothing } from "lit";
import { RETRY_MS, asApiError, read } from "./api.js";
import { text } from "./text.js";
import { notice, waiting } from "./widgets.js";

const PAUSE_MS = 250;

/** @template Answer */
export class Reading {
  /** @type {Answer | undefined} */
  value;
  /** @type {string | undefined} why the last reading failed */
  error;

  #host;
  #isPending;
  /** @type {string | undefined} */
  #url;
  /** @type {unknown} */
  #stamp;
  /** @type {object | undefined} the run of readings under way; an abandoned one finds itself replaced */
  #run;
  #outdated = false;

  /**
   * @param {import("lit").LitElement} host
   * @param {(answer: Answer) => boolean} [isPending] whether to ask again, though no event will come
   */
  constructor(host, isPending = () => false) {
    this.#isPending = isPending;
    this.#host = host;
  }

  /**
   * Call it before each rendering. One request is under way at a time, however fast the stamp changes.
   *
   * @param {string | undefined} url undefined for nothing
   * @param {unknown} [stamp] changes when the answer may have
   */
  follow(url, stamp) {
    if (url === this.#url && stamp === this.#stamp) return;
    if (url !== this.#url) [this.value, this.error, this.#run] = [undefined, undefined, undefined];
    [this.#url, this.#stamp] = [url, stamp];
    this.again();
  }

  async again() {
    const url = this.#url;
    this.#outdated = true;
    if (!url || this.#run) return;
    const run = (this.#run = {});
    while (this.#run === run && this.#outdated && this.#host.isConnected) {
      this.#outdated = false;
      const { value, error } = await read(url).then(
        (answer) => ({ value: answer, error: undefined }),
        (fault) => ({ value: this.value, error: asApiError(fault) }),
      );
      if (this.#run !== run) return;
      [this.value, this.error] = [value, error?.message];
      this.#outdated ||= error ? error.mayPass : this.#isPending(value);
      this.#host.requestUpdate();
      await new Promise((resume) => setTimeout(resume, error?.mayPass ? RETRY_MS : PAUSE_MS));
    }
    if (this.#run === run) this.#run = undefined;
  }

  /** @param {(value: Answer) => unknown} draw the last answer, under the reason if a later reading failed */
  show(draw) {
    const { value, error } = this;
    return html`${error && notice("error", error)}
    ${value === undefined ? (error ? nothing : waiting(text.loading)) : draw(value)}`;
  }
}
