import { briefMoney, plural } from "../common/format.js";
import { STATE } from "../viewer/moment.js";

/** @import { Names } from "../viewer/names.js" */
/** @import { Result } from "../viewer/types.js" */

/** @typedef {{ lot: number[], buyer: number | null, price: number, worth: number }} Takeaway */
/**
 * @typedef {object} Takeaways
 * @property {number[]} owners
 * @property {Takeaway | null} best
 * @property {Takeaway | null} worst
 * @property {Takeaway | null} missed
 * @property {number | null} ranOutIn
 */

const PLACES = new Intl.PluralRules("en", { type: "ordinal" });
/** @type {Record<string, string>} */
const ENDINGS = { one: "st", two: "nd", few: "rd", other: "th" };

/** @type {(ranking: Result[], company: number) => string} */
export function placing(ranking, company) {
  const { rank } = ranking[company];
  if (rank > 1) return `You came ${rank}${ENDINGS[PLACES.select(rank)]} of ${ranking.length}`;
  return ranking.filter((result) => result.rank === 1).length > 1 ? "You share first place" : "You win!";
}

/** For a screen that did not see the last auction. @param {number[]} owners at the end */
export function whyItEnded(owners) {
  const unsold = owners.filter((owner) => owner === STATE).length;
  return unsold === 0
    ? "Every link is sold."
    : `An auction had no bid, which ends a game. That leaves ${plural(unsold, "link")} unsold.`;
}

/**
 * @param {Takeaways} takeaways
 * @param {Names} names
 * @returns {[string, string][]} headings and their sentences
 */
export function lessons({ best, worst, missed, ranOutIn }, names) {
  /** @param {Takeaway} deal */
  const purchase = ({ lot, price, worth }) =>
    `${names.lot(lot)} cost you ${briefMoney(price)} and earns ${briefMoney(worth)}.`;
  /** @param {Takeaway} deal */
  const bargain = ({ lot, buyer, price, worth }) =>
    `${buyer === null ? "Nobody bought" : `${names.owner(buyer)} got`} ${names.lot(lot)} for ${briefMoney(price)}. ` +
    `With it you would have earned ${briefMoney(worth)} more.`;
  /** @type {[string, string | null][]} */
  const all = [
    ["Best buy", best && purchase(best)],
    ["Worst buy", worst && purchase(worst)],
    ["The one that got away", missed && bargain(missed)],
    ["Money", ranOutIn === null ? null : `Yours ran out in auction ${ranOutIn}.`],
  ];
  return all.flatMap(([heading, sentence]) => (sentence ? [[heading, sentence]] : []));
}

/** How a company did in a branch, beside the original. @type {(here: Result, there: Result, label: string) => string} */
export function comparison(here, there, label) {
  const more = Math.round(here.profit) - Math.round(there.profit);
  const amount = more === 0 ? "the same profit as" : `${briefMoney(Math.abs(more))} ${more > 0 ? "more" : "less"} than`;
  return `You made ${amount} ${label} did in the original.`;
}
