import { brief, count } from "../common/format.js";

/** @import { Quote } from "./quotes.js" */

const UNITS = "kmbtq";

/**
 * Reads 2500000, 2,500,000, 2.5M or 2,5m.
 * @param {string} typed
 * @returns {number | undefined}
 */
export function readAmount(typed) {
  const [, digits, unit] = /^₤?([\d.,]+)([kmbtq]?)$/.exec(typed.toLowerCase().replace(/\s/g, "")) ?? [];
  if (!digits) return undefined;
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits);
  const size = Number(grouped ? digits.replaceAll(",", "") : digits.replace(",", "."));
  const lira = Math.round(size * 1000 ** (unit ? UNITS.indexOf(unit) + 1 : 0));
  return Number.isSafeInteger(lira) ? lira : undefined;
}

/** Writes 2.50M if that is exact, and otherwise every digit. @param {number} lira */
export const writeAmount = (lira) => (readAmount(brief(lira)) === lira ? brief(lira) : count(lira));

/** Rounds up to three significant figures, as the pages show money. @param {number} lira */
export function roundUp(lira) {
  const unit = 10 ** Math.max(0, String(Math.ceil(lira)).length - 3);
  return Math.ceil(lira / unit) * unit;
}

/** A first limit leaves a profit even at the low end of what the lot is likely to earn. */
const SUGGESTED_SHARE = 0.8;

/**
 * The amount that a player finds in the field, until they change it. Once the bidding has passed the first limit, it is
 * halfway to the likeliest earnings, since the bare price of the lead would be outbid at once.
 * @param {Quote} quote
 * @param {number} left to spend
 */
export function suggestedLimit({ toLead, worth }, left) {
  const safe = SUGGESTED_SHARE * (worth?.low ?? 0);
  const limit = toLead < safe ? safe : Math.max(toLead, (toLead + (worth?.middle ?? 0)) / 2);
  return Math.min(left, roundUp(limit));
}
