import { EVENTS_BEHIND } from "./tape.js";

/** @import { Outline } from "./outline.js" */
/** @import { Tape } from "./tape.js" */
/** @import { Award, Bid, BidsSoFar, Foul, Pass, Result, Sale } from "./types.js" */

export const STATE = -1;

/**
 * All that the page shows of a position. It depends on the position alone, never on the way there.
 * @typedef {object} Moment
 * @property {number} at
 * @property {number} closed how many auctions have closed
 * @property {{ number: number, from: number, award: Award | null } | null} auction the latest to open
 * @property {BidsSoFar} bidsSoFar of that auction
 * @property {{ at: number, event: Bid | Award | Foul | Pass }[]} feed newest first
 * @property {Sale[]} sales
 * @property {number[]} owners of each link
 * @property {Result[]} ranking
 * @property {boolean} ended
 */

/**
 * @param {number} at a position that the tape covers
 * @param {Outline} outline
 * @param {Tape} tape
 * @param {number} links
 * @returns {Moment}
 */
export function momentAt(at, outline, tape, links) {
  const closed = outline.closedBy(at);
  const sales = outline.salesBy(at);
  const owners = Array(links).fill(STATE);
  for (const { award } of sales) for (const link of award.links) owners[link] = award.company;
  const ended = outline.game.status === "FINISHED" && at === outline.game.events;
  const openFrom = outline.auctions[closed]?.from ?? outline.openFrom;
  const isOpen = at > openFrom && !ended;
  return {
    at,
    closed,
    auction: isOpen ? { number: closed + 1, from: openFrom, award: null } : (outline.auctions[closed - 1] ?? null),
    bidsSoFar: tape.bidsSoFarAt(at),
    feed: feedBefore(at, tape),
    sales,
    owners,
    ranking: outline.rankingAfter(closed),
    ended,
  };
}

/**
 * @param {number} at
 * @param {Tape} tape
 */
function feedBefore(at, tape) {
  const feed = [];
  for (let number = at - 1; number >= at - EVENTS_BEHIND; number--) {
    const event = tape.event(number);
    if (event && "company" in event) feed.push({ at: number, event });
  }
  return feed;
}
