/**
 * What is on screen lives in the address: `#/`, `#/studies`, `#/access` or `#/models/{id}`, each
 * followed by `?{the view's choices}`.
 */

/** @typedef {{path: string, modelId?: string, choices: URLSearchParams}} Route */
/** @typedef {Record<string, string | number | undefined>} Choices undefined clears a choice */

/** @returns {Route} */
export function currentRoute() {
  const [, path = "", query] = /^#\/([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { path, modelId: /^models\/(.+)$/.exec(path)?.[1], choices: new URLSearchParams(query) };
}

/** @type {(path: string, choices: URLSearchParams, changes: Choices) => string} */
function link(path, choices, changes) {
  for (const [name, value] of Object.entries(changes)) {
    if (value) choices.set(name, String(value));
    else choices.delete(name);
  }
  return `#/${path}${choices.size ? `?${choices}` : ""}`;
}

/**
 * @param {string} id safe in an address as it stands, like every model id
 * @param {Choices} [choices]
 */
export const modelLink = (id, choices = {}) => link(`models/${id}`, new URLSearchParams(), choices);

/** @param {Choices} changes to the view on screen */
export function linkWith(changes) {
  const { path, choices } = currentRoute();
  return link(path, choices, changes);
}

/**
 * Changes some of the view's choices, without a step in the browser's history.
 *
 * @param {Choices} changes
 */
export const choose = (changes) => location.replace(linkWith(changes));

/** @type {(choices: URLSearchParams, name: string) => number | undefined} */
export function chosenVersion(choices, name) {
  const version = Number(choices.get(name));
  return Number.isSafeInteger(version) && version > 0 ? version : undefined;
}
