/** @import { Bidding } from "../halls/types.js" */
/** @import { Drawing } from "../map/rail-map.js" */

/** @type {(one: number[], other: number[]) => boolean} */
export const isSameLot = (one, other) => one.length === other.length && one.every((link) => other.includes(link));

/** Whether two links share exactly one town. @type {(drawing: Drawing, one: number, other: number) => boolean} */
export const meet = ({ links }, one, other) =>
  new Set([links[one].a, links[one].b, links[other].a, links[other].b]).size === 3;

// As in the server's Auctioneer and BidBook. Tests hold both sides to the cases in price-to-lead.json.
const BRISK_STEP = 1.01;
/** Prices per km this close, relatively, are tied. */
const TIE = 1e-12;
/** Covers the error of a few multiplications, so that a whole amount is not rounded up to the next. */
const ROUNDING = 1e-15;

/**
 * The least that leads with a lot after the latest bid. The phone works it out, because a class that asked the server
 * after each bid would slow the next. The server still judges the order.
 * @param {number[]} links
 * @param {number} minimum
 * @param {Pick<Bidding, "bids" | "bidCount">} bidding
 * @param {{ company: number, increment: number, briskAfter: number, km: (links: number[]) => number }} seat
 */
export function priceToLead(links, minimum, { bids, bidCount }, { company, increment, briskAfter, km }) {
  const [leader] = bids;
  if (!leader) return minimum;
  if (leader.company === company && isSameLot(leader.links, links)) return leader.amount;
  const toMatch = (leader.amount / km(leader.links)) * km(links);
  const toBeat = Math.floor(toMatch / (1 - TIE)) + 1;
  const withStep = bidCount >= briskAfter ? Math.ceil(toMatch * BRISK_STEP * (1 - ROUNDING)) : 0;
  const onThisLot = bids.filter((bid) => isSameLot(bid.links, links)).map((bid) => bid.amount + increment);
  return Math.max(minimum, toBeat, withStep, ...onThisLot);
}
