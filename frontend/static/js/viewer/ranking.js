import { outMark, withMarks } from "../common/colours.js";
import { element, fill, find } from "../common/dom.js";
import { money } from "../common/format.js";
import { Names } from "./names.js";
import { Outline } from "./outline.js";

/** @import { Result } from "./types.js" */
/** @import { Viewer } from "./viewer.js" */

/** These tabs are read together with the live ranking, so the final ranking does not cover it by itself. */
const STUDIES = ["why", "inspect", "journey", "what-if", "state"];

/**
 * The final ranking, which stays out of the page until it is reached or asked for. It takes the live ranking's place,
 * and leaves the map in view.
 * @param {Viewer} viewer
 * @param {string} [original] the id of the game that this one branches from, whose ranking stands beside it
 */
export function mountRanking(viewer, original) {
  const card = find("#ranking");
  let wasEnded = false;
  let wasStudying = false;

  /** @param {boolean} visible */
  const show = async (visible) => {
    card.hidden = !visible;
    find("#show-ranking").setAttribute("aria-expanded", String(visible));
    const { outline, names } = viewer;
    const results = visible ? outline.game.results : [];
    fill(find("#outcome ol"), ...rankingRows(results, names, outline.dropoutsBy(Infinity)));
    // The original may have been deleted since the page was made.
    const other = visible && original ? await Outline.load(original).catch(() => null) : null;
    if (other) showBeside(viewer, other);
  };

  find("#show-ranking").addEventListener("click", () => show(Boolean(card.hidden)));
  find("#hide-ranking").addEventListener("click", () => show(false));
  viewer.watch(() => {
    find("#show-ranking").hidden = viewer.outline.game.status !== "FINISHED";
    const studying = STUDIES.includes(viewer.selection.tab) || viewer.selection.give.size > 0;
    if (viewer.moment.ended !== wasEnded) show(viewer.moment.ended && !studying);
    else if (studying && !wasStudying) show(false);
    wasStudying = studying;
    wasEnded = viewer.moment.ended;
  });
}

/**
 * Draws both rankings to one scale.
 * @param {Viewer} viewer
 * @param {Outline} original
 */
function showBeside({ outline, names, drawing }, original) {
  const finished = original.game.status === "FINISHED";
  const theirs = finished ? original.game.results : original.rankingAfter(original.auctions.length);
  const ours = outline.game.results;
  const most = largestProfit([...ours, ...theirs]);
  const theirNames = new Names(drawing, original.game.companies);
  fill(find("#outcome ol"), ...rankingRows(ours, names, outline.dropoutsBy(Infinity), most));
  fill(find("#original-outcome ol"), ...rankingRows(theirs, theirNames, original.dropoutsBy(Infinity), most));
  find("#original-outcome h3").textContent = finished ? "The original" : "The original, unfinished";
}

/** @param {Result[]} results */
const largestProfit = (results) => Math.max(1, ...results.map((result) => Math.abs(result.profit)));

/**
 * @param {Result[]} results
 * @param {Names} names
 * @param {number[]} dropouts
 * @param {number} [most] the profit whose bar fills a row
 */
export function rankingRows(results, names, dropouts, most = largestProfit(results)) {
  return results
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ rank, company, profit }) => {
      const row = element(
        "li",
        { class: names.classes(company), "data-rank": rank },
        element("span", { class: "rank" }, String(rank)),
        withMarks(names.badge(company), dropouts.includes(company) && outMark()),
        money(profit),
      );
      row.style.setProperty("--share", `${(100 * Math.max(0, profit)) / most}%`);
      return row;
    });
}
