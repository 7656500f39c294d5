import { fetchJson, postJson } from "../common/api.js";

/**
 * @param {"play" | "save"} action
 * @param {string[][]} query
 * @param {import("./draft.js").Draft} draft
 */
export const postDraft = (action, query, draft) =>
  fetchJson(`/api/drafts/${action}?${new URLSearchParams(query)}`, postJson(draft));

/**
 * The editor's address for a version.
 * @param {string} bot
 * @param {number} version
 */
export const editorAddress = (bot, version) => `?${new URLSearchParams({ bot, version: String(version) })}`;
