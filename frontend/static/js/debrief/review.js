import { element } from "../common/dom.js";
import { count } from "../common/format.js";

/** @import { Review } from "./types.js" */

const FIFTHS = ["First", "2nd", "3rd", "4th", "Last"];

/** A whole percentage that is never rounded to 0% or 100%. @param {number} share */
function wholePercent(share) {
  const whole = Math.round(100 * share);
  if (whole === 0 && share > 1e-9) return "<1%";
  return whole === 100 && share < 1 - 1e-9 ? ">99%" : `${count(whole)}%`;
}

/** @type {(share: number, words: string) => HTMLElement} */
const figure = (share, words) => element("li", {}, element("b", {}, wholePercent(share)), ` ${words}`);

/**
 * @param {string} title
 * @param {(number | null)[]} values
 * @param {(value: number) => string} text
 */
function bars(title, values, text) {
  const top = Math.max(...values.map((value) => value ?? 0), Number.MIN_VALUE);
  const columns = values.map((value, fifth) => {
    const bar = element("i");
    bar.style.setProperty("--height", String((value ?? 0) / top));
    return element("li", {}, element("b", {}, value === null ? "–" : text(value)), bar, FIFTHS[fifth]);
  });
  return element("figure", { class: "price-bars" }, element("figcaption", {}, title), element("ol", {}, ...columns));
}

/**
 * The figures and charts on how well the auction served the state and travellers, for a game or a tournament.
 * @param {Review} review
 */
export function reviewParts({ stateGot, kept, largestCompany, changing, detouring, prices, trend }) {
  const unsold = kept > 0 ? `, and its unsold links earn it ${wholePercent(kept)} more` : "";
  return [
    element(
      "ul",
      { class: "verdict" },
      figure(stateGot, `of the fares is what the state got for its links${unsold}`),
      figure(largestCompany, "of the fares go to the largest company"),
      figure(changing, "of travellers change company"),
      figure(detouring, "of travellers go the long way"),
    ),
    trend && element("p", {}, trend),
    trend &&
      element(
        "div",
        { class: "price-charts" },
        bars(
          "Price per km, in each fifth of the sales",
          prices.map((each) => each.perKm),
          wholePercent,
        ),
        bars(
          "Paid for each ₤100 of later earnings",
          prices.map((each) => each.overEarnings),
          (ratio) => `₤${count(100 * ratio)}`,
        ),
      ),
  ];
}
