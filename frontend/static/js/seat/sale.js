import { briefMoney } from "../common/format.js";
import { meet } from "./lots.js";

/** @import { Bidding } from "../halls/types.js" */
/** @import { Drawing } from "../map/rail-map.js" */
/** @import { Names } from "../viewer/names.js" */

/**
 * What the last sale changed for one company, in a sentence.
 * @param {Bidding} bidding
 * @param {Bidding | null} before the auction that it closed, if this screen saw that
 * @param {{ company: number, years: number, names: Names, drawing: Drawing }} seat
 */
export function saleSentence({ lastSale, owners, ranking }, before, { company, years, names, drawing }) {
  if (!lastSale) return "";
  const { links, amount } = lastSale;
  const deal = `${names.lot(links)} for ${briefMoney(amount)}`;
  const others = [...owners.keys()].filter((link) => owners[link] === company && !links.includes(link));
  const touches = others.some((own) => links.some((link) => meet(drawing, own, link)));
  if (lastSale.company === company) {
    const effect = touches ? "extends your line" : others.length > 0 ? "starts another line" : "starts your line";
    return `You bought ${deal}, which ${effect}.`;
  }
  const sold = `${names.owner(lastSale.company)} bought ${deal}`;
  const [was, is] = [before?.ranking ?? ranking, ranking].map((results) => years * results[company].annualRevenue);
  // Less than a thousandth would only be noise.
  if (Math.abs(is - was) > Math.max(1, was / 1000)) {
    return `${sold}, so your links earn ${briefMoney(Math.abs(is - was))} ${is > was ? "more" : "less"} for now.`;
  }
  if (touches) return `${sold}, so your line cannot grow that way.`;
  if (before?.bids.some((bid) => bid.company === company)) return `${sold}, so your bid costs you nothing.`;
  return before || others.length === 0 ? `${sold}, which changes nothing for you.` : `${sold}.`;
}
