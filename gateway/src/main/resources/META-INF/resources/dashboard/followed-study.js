/** The study that the address names, read again and again until it ends. */
import { RETRY_MS, asApiError, getStudy } from "./api.js";

const RUNNING_PAUSE_MS = 400;
/** A result so far can be megabytes. */
const RESULT_PAUSE_MS = 2000;

export class FollowedStudy {
  /** @type {import("./api.js").Study | undefined} */
  study;
  /** @type {string | undefined} why the last reading failed */
  error;

  /** @type {string | null} */
  #id = null;
  #timer = 0;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {string | null} id null to stop */
  follow(id) {
    if (id === this.#id) return;
    clearTimeout(this.#timer);
    [this.#id, this.study, this.error] = [id, undefined, undefined];
    if (id) this.#read(id);
  }

  /** @param {string} id */
  async #read(id) {
    const { study, error } = await getStudy(id).then(
      (read) => ({ study: read, error: undefined }),
      (fault) => ({ study: this.study, error: asApiError(fault).message }),
    );
    if (id !== this.#id) return;
    [this.study, this.error] = [study, error];
    if (error || study?.status === "running") {
      const pause = study?.result ? RESULT_PAUSE_MS : RUNNING_PAUSE_MS;
      this.#timer = setTimeout(() => this.#read(id), error ? RETRY_MS : pause);
    }
    this.#onChange();
  }
}
