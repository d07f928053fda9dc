/** The gateway's REST routes. */
import { text } from "./text.js";

/**
 * @typedef {object} ModelEntry a row of the list of models
 * @property {string} id
 * @property {string} kind
 * @property {string | null} [name]
 * @property {number} version
 * @property {string} updatedAt
 * @property {string[]} references
 * @property {{version: number, headline: Record<string, number>} | null} [indices]
 * @property {Study | null} [study]
 * @property {Stale | null} [stale] while edits are held
 * @property {{base: string, baseVersion: number} | null} [scenario]
 * @property {import("./watch/types.js").Point[]} [trend] the newest versions that have indices
 * @property {import("./watch/types.js").Limit[]} [breaches]
 *
 * @typedef {{reason: string, since: string, changes: number}} Stale
 *
 * @typedef {object} Study
 * @property {string} id
 * @property {string} type
 * @property {string} modelId
 * @property {number} version
 * @property {"running" | "done" | "failed" | "cancelled" | "superseded"} status
 * @property {number} shardsDone
 * @property {number} shardsPlanned
 * @property {Record<string, number>[]} convergence
 * @property {string | null} [error]
 * @property {unknown} [result]
 *
 * @typedef {object} Diagnostic
 * @property {"error" | "warning"} severity
 * @property {string | null} [file]
 * @property {number | null} [line]
 * @property {string | null} [place]
 * @property {string} cause
 * @property {string} remedy
 *
 * @typedef {{models: {id: string, version: number}[], warnings: Diagnostic[]}} Imported
 */

/** The pause before a request that met a passing fault is made again. */
export const RETRY_MS = 3000;

const READ_TIMEOUT_MS = 30_000;
const JSON_BODY = { "Content-Type": "application/json" };

/** A request that was refused or not answered, in words for the user. */
export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {Diagnostic[]} [problems]
   * @param {number} [status] 0 if there was no answer
   */
  constructor(message, problems = [], status = 0) {
    super(message);
    this.problems = problems;
    this.status = status;
  }

  /** Whether the same request is worth making again. */
  get mayPass() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/** @param {unknown} error */
export const asApiError = (error) =>
  error instanceof ApiError ? error : new ApiError(text.unreachable);

/** @type {(path: string, init?: RequestInit) => Promise<Response>} */
async function request(path, init) {
  const reading = { signal: AbortSignal.timeout(READ_TIMEOUT_MS) };
  const response = await fetch(path, { cache: "no-store", ...(init ?? reading) });
  if (response.ok) return response;
  if (response.status === 401) dispatchEvent(new Event("unauthorized"));
  const problem = await response.json().catch(() => ({}));
  throw new ApiError(
    problem.detail ?? text.refused(response.status),
    problem.problems,
    response.status,
  );
}

/** @type {(path: string) => Promise<any>} */
export const read = async (path) => (await request(path)).json();

/** @type {(method: string, path: string, body?: unknown, headers?: Record<string, string>) => Promise<any>} */
export async function send(method, path, body, headers) {
  const content = body === undefined ? {} : JSON_BODY;
  const init = { method, headers: { ...content, ...headers }, body: JSON.stringify(body) };
  const answer = await (await request(path, init)).text();
  return answer ? JSON.parse(answer) : undefined;
}

/** @param {string} id */
export const modelUrl = (id) => `/api/models/${encodeURIComponent(id)}`;

/** @type {(id: string, version: number) => string} */
export const versionUrl = (id, version) => `${modelUrl(id)}?version=${version}`;

/** @returns {Promise<ModelEntry[]>} */
export async function listModels() {
  /** @type {{models: (ModelEntry & {indicesVersion?: number, indices?: Record<string, number>})[]}} */
  const { models } = await read("/api/overview");
  return models.map(({ indicesVersion: version, indices: headline, ...entry }) => ({
    ...entry,
    indices: version && headline ? { version, headline } : null,
  }));
}

/** @type {(id: string, version: number) => Promise<unknown>} */
export const getModel = async (id, version) => (await request(versionUrl(id, version))).json();

/** @type {(id: string, version: number) => Promise<unknown>} */
export const getResult = async (id, version) =>
  (await (await request(`${modelUrl(id)}/indices?version=${version}`)).json()).result;

/** @param {string} id */
export const deleteModel = (id) => request(modelUrl(id), { method: "DELETE" });

/** @type {(id: string, version: number, model: unknown) => Promise<unknown>} */
export const replaceVersion = (id, version, model) =>
  request(modelUrl(id), {
    method: "PUT",
    headers: { ...JSON_BODY, "If-Match": `"${version}"` },
    body: JSON.stringify(model),
  });

/** @type {(id: string, version: number, changes: object[]) => Promise<{version: number}>} */
export async function changeVersion(id, version, changes) {
  const headers = { ...JSON_BODY, "If-Match": `"${version}"` };
  const body = JSON.stringify({ changes });
  return (
    await request(`${modelUrl(id)}/changes?hold=false`, { method: "POST", headers, body })
  ).json();
}

/** @type {(study: {type: string, model: string, version: number, options: object}) => Promise<Study>} */
export async function startStudy(study) {
  const body = JSON.stringify(study);
  return (await request("/api/studies", { method: "POST", headers: JSON_BODY, body })).json();
}

/** @param {string} id */
export const studyUrl = (id) => `/api/studies/${encodeURIComponent(id)}`;

/** @type {(id: string) => Promise<Study>} */
export const getStudy = async (id) => (await request(studyUrl(id))).json();

/** @param {string} id */
export const cancelStudy = (id) => request(studyUrl(id), { method: "DELETE" });

/** @type {(files: File[]) => Promise<Imported>} */
export async function importFiles(files) {
  const body = new FormData();
  for (const file of files) body.append("file", file, file.name);
  return (await request("/api/imports", { method: "POST", body })).json();
}
