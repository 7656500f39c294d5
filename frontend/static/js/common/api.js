/** The path that the server runs under, such as "/rail". It is usually empty. */
export const SUB_PATH = new URL("../..", import.meta.url).pathname.slice(0, -1);

/**
 * The address of one of the server's pages or routes, for a link. fetchJson and openSocket do this themselves.
 * @param {string} path such as "/games"
 */
export const sitePath = (path) => SUB_PATH + path;

/**
 * Calls a route of the server. A refusal is thrown as an Error whose message is for the user.
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<any>}
 */
export async function fetchJson(path, options) {
  const response = await fetch(sitePath(path), options).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (response.ok) return response.status === 204 ? undefined : response.json();
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? `The server answered ${response.status}.`, { cause: response.status });
}

/**
 * Posts to a route that takes its few values in the query.
 * @param {string} path
 * @param {Record<string, unknown>} [values]
 */
export function post(path, values = {}) {
  const query = new URLSearchParams(Object.entries(values).map(([name, value]) => [name, String(value)]));
  return fetchJson(`${path}?${query}`, { method: "POST" });
}

/**
 * The options of a request that sends JSON.
 * @param {unknown} body
 * @returns {RequestInit}
 */
export const postJson = (body) => ({
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(body),
});

/** @param {string} path */
export const openSocket = (path) => new WebSocket(location.origin.replace(/^http/, "ws") + sitePath(path));

/** @param {number} milliseconds */
export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
