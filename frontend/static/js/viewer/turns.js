import { fetchJson } from "../common/api.js";

/** @import { Outline } from "./outline.js" */

/** @typedef {{ at: number, text: string }} Printed what a bot printed in one turn; `at` is 0 before its first */

/**
 * Turns count from 1 in each auction. The fouls of bots that never got ready come before turn 1 of the first.
 * @param {Outline} outline
 * @param {number} at an event
 */
export function turnOf(outline, at) {
  const closed = outline.closedBy(at);
  return { auction: closed + 1, turn: at - (outline.auctions[closed]?.from ?? outline.openFrom) };
}

/**
 * @param {Outline} outline
 * @param {number} at
 */
export function turnName(outline, at) {
  const { auction, turn } = turnOf(outline, at);
  return `Auction ${auction}, turn ${turn}`;
}

/**
 * A bot's log, cut into its turns. One that was stored without marks is a single part.
 * @param {string} game
 * @param {number} company
 * @returns {Promise<Printed[]>}
 */
export async function fetchLog(game, company) {
  /** @type {{ text: string, marks: { index: number, event: number }[] }} */
  const { text, marks } = await fetchJson(`/api/games/${game}/logs/${company}/marked`);
  const all = [{ index: 0, event: 0 }, ...marks];
  return all
    .map(({ index, event }, place) => ({ at: event, text: text.slice(index, all[place + 1]?.index) }))
    .filter((part) => part.text !== "");
}
