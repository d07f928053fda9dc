/** What is on screen lives in the address: `#/` or `#/models/{id}?{the view's choices}`. */

/** @typedef {{modelId?: string, choices: URLSearchParams}} Route */

/** @returns {Route} */
export function currentRoute() {
  const [, modelId, query] = /^#\/(?:models\/([^?]+))?\??(.*)$/.exec(location.hash) ?? [];
  return { modelId, choices: new URLSearchParams(query) };
}

/** @param {string} id safe in an address as it stands, like every model id */
export const modelLink = (id) => `#/models/${id}`;

/**
 * Changes some of the view's choices, without a step in the browser's history.
 *
 * @param {Record<string, string | undefined>} changes undefined clears a choice
 */
export function choose(changes) {
  const { modelId, choices } = currentRoute();
  for (const [name, value] of Object.entries(changes)) {
    if (value) choices.set(name, value);
    else choices.delete(name);
  }
  location.replace(`${modelId ? modelLink(modelId) : "#/"}${choices.size ? `?${choices}` : ""}`);
}
