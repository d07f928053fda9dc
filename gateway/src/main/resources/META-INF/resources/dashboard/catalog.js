/**
 * The list of models, kept current. An event only says that something changed: the list is then
 * read again, one request at a time, so a missed or repeated event cannot leave it wrong.
 */
import { RETRY_MS, asApiError, listModels } from "./api.js";

/** @import { ModelEntry } from "./api.js" */

const PAUSE_BETWEEN_READS_MS = 100;
/** The gateway sends a heartbeat every 10 s. A cable that is cut gives no other sign. */
const LONGEST_SILENCE_MS = 35_000;
const MOST_CROSSINGS = 100;

/**
 * An entry that is nowhere older than the one known. A model stored again after being deleted may
 * count its versions from 1, so a later time of storing outranks the number.
 *
 * @type {(known: ModelEntry | undefined, read: ModelEntry) => ModelEntry}
 */
export function newest(known, read) {
  if (!known) return read;
  const storedLater = Date.parse(read.updatedAt) > Date.parse(known.updatedAt);
  if (read.version <= known.version && storedLater) return read;
  if (read.version < known.version) return known;
  const behind = (read.indices?.version ?? 0) < (known.indices?.version ?? 0);
  return behind ? { ...read, indices: known.indices } : read;
}

/** @type {(entry: ModelEntry) => "current" | "computing" | "failed" | "cancelled"} */
export function statusOf({ version, indices, study }) {
  if (indices && indices.version >= version) return "current";
  const status = study?.version === version ? study.status : undefined;
  return status === "failed" || status === "cancelled" ? status : "computing";
}

export class Catalog {
  /** @type {Map<string, ModelEntry> | undefined} undefined until it is first read */
  models;
  /** @type {string | undefined} why the last reading failed */
  error;
  /** @type {"connecting" | "live" | "disconnected"} */
  connection = "connecting";
  /** @type {import("./watch/types.js").Crossing[]} since the page opened, the newest first */
  crossings = [];

  #onChange;
  #lastRead = Promise.resolve();
  /** @type {Promise<void> | undefined} */
  #waitingRead;
  #retry = 0;
  /** @type {EventSource | undefined} */
  #events;
  #reconnection = 0;
  #lastEventId = "";

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** Follows the gateway's events from now on, and catches up whenever it gets through again. */
  follow() {
    document.addEventListener("visibilitychange", () => this.#connect());
    this.#connect();
  }

  #connect() {
    this.#events?.close();
    clearTimeout(this.#reconnection);
    if (this.connection === "live") this.connection = "connecting";
    // A browser allows six connections to a server, so six tabs that listened would stall them all.
    if (document.hidden) return;
    const resume = this.#lastEventId && `?lastEventId=${encodeURIComponent(this.#lastEventId)}`;
    const events = new EventSource(`/api/events${resume}`);
    this.#events = events;
    let opened = Infinity;
    for (const name of ["model", "indices", "study", "stale", "limit", "reset", "heartbeat"]) {
      events.addEventListener(name, (event) => this.#hear(event));
    }
    events.onopen = () => {
      this.connection = "live";
      opened = Date.now();
      this.refresh();
    };
    // A stream ends with its token, and the next request renews that, so it is no cause for alarm.
    events.onerror = () => (Date.now() - opened > RETRY_MS ? this.#connect() : this.#lose());
    this.#expectEvent();
  }

  /** @param {MessageEvent<string>} event */
  #hear({ type, data, lastEventId }) {
    this.#lastEventId = lastEventId || this.#lastEventId;
    this.#expectEvent();
    const crossing = type === "limit" && JSON.parse(data);
    if (crossing && !crossing.removed) {
      this.crossings = [crossing, ...this.crossings].slice(0, MOST_CROSSINGS);
    }
    if (type !== "heartbeat") this.refresh();
  }

  #expectEvent() {
    clearTimeout(this.#reconnection);
    this.#reconnection = setTimeout(() => this.#lose(), LONGEST_SILENCE_MS);
  }

  #lose() {
    // The browser's own retrying stops for good at the first error status from a proxy.
    this.#events?.close();
    this.connection = "disconnected";
    this.#onChange();
    dispatchEvent(new Event("disconnected"));
    clearTimeout(this.#reconnection);
    this.#reconnection = setTimeout(() => this.#connect(), RETRY_MS);
  }

  /** Resolves when a reading that began after this call has ended. */
  refresh() {
    if (!this.#waitingRead) {
      this.#waitingRead = this.#lastRead.then(() => this.#read());
      this.#lastRead = this.#waitingRead.then(
        () => new Promise((resume) => setTimeout(resume, PAUSE_BETWEEN_READS_MS)),
      );
    }
    return this.#waitingRead;
  }

  async #read() {
    this.#waitingRead = undefined;
    clearTimeout(this.#retry);
    try {
      const entries = await listModels();
      this.models = new Map(entries.map((e) => [e.id, newest(this.models?.get(e.id), e)]));
      this.error = undefined;
    } catch (error) {
      this.error = asApiError(error).message;
      this.#retry = setTimeout(() => this.refresh(), RETRY_MS);
    }
    this.#onChange();
  }
}
