import { element, fill } from "../common/dom.js";
import { briefMoney, money, plural } from "../common/format.js";
import { textWidths } from "../common/text-width.js";
import { STATE } from "./moment.js";
import { whenChanged } from "./viewer.js";

/** @import { Child } from "../common/dom.js" */
/** @import { Names } from "./names.js" */
/** @import { Result } from "./types.js" */
/** @import { Viewer } from "./viewer.js" */

/** @typedef {{ classes?: string, kicker: string, headline: Child[], detail: string, figure?: number }} Banner */

/** @type {((text: string) => number) | undefined} */
let widthAt100Pixels;

/**
 * The line above the map that says what is happening, large enough for the back row.
 * @param {HTMLElement} banner
 * @param {Viewer} viewer
 */
export function mountBanner(banner, viewer) {
  const inputs = () => [viewer.moment, viewer.outline.game.status];
  viewer.watch(whenChanged(inputs, () => drawBanner(banner, bannerOf(viewer))));
}

/**
 * @param {HTMLElement} banner
 * @param {Banner} content
 */
export function drawBanner(banner, { classes = "", kicker, headline, detail, figure }) {
  const words = element("span", {}, ...headline);
  // From this the stylesheet makes a long headline smaller, and then breaks it, so that all of it shows.
  widthAt100Pixels ??= textWidths(`700 100px ${getComputedStyle(banner).fontFamily}`);
  words.style.setProperty("--ems", (widthAt100Pixels(words.textContent ?? "") / 100).toFixed(2));
  banner.className = `banner ${classes}`;
  fill(
    banner,
    element("div", { class: "kicker" }, kicker),
    element("div", { class: "headline" }, words),
    element("div", { class: "detail" }, detail),
    figure !== undefined && element("div", { class: "price" }, money(figure)),
  );
}

/**
 * @param {Result[]} ranking
 * @param {Names} names
 * @param {string} detail
 * @returns {Banner}
 */
export function gameOverBanner(ranking, names, detail) {
  const winners = ranking.filter((row) => row.rank === 1);
  const [{ company, profit }] = winners;
  return {
    classes: winners.length === 1 ? `sold ${names.classes(company)}` : "",
    kicker: "Game over",
    headline: [winners.length === 1 ? `${names.owner(company)} wins` : `${winners.length} companies share first place`],
    detail,
    figure: profit,
  };
}

/**
 * @param {Viewer} viewer
 * @returns {Banner}
 */
export function bannerOf(viewer) {
  const { moment, names, outline } = viewer;
  const { auction, bidsSoFar, owners } = moment;
  const unsold = plural(owners.filter((owner) => owner === STATE).length, "link");
  if (moment.ended) {
    return gameOverBanner(moment.ranking, names, `${plural(moment.sales.length, "lot")} sold, ${unsold} unsold`);
  }
  if (!auction) {
    const waiting = outline.game.status === "QUEUED" ? "Waiting in the queue" : "The bots are getting ready";
    const begun = outline.game.events > 1 || outline.isOver;
    const budget = outline.game.events > 0 ? `Each company has ${briefMoney(outline.start.budget)} to spend` : "";
    return { kicker: "Start", headline: [begun ? `${unsold} for sale` : waiting], detail: budget };
  }
  const bid = auction.award ?? bidsSoFar.leader;
  const kicker = `Auction ${auction.number}`;
  if (!bid) return { kicker, headline: ["No bid yet"], detail: `${unsold} for sale` };
  const capped = auction.award?.capped ? ", closed by the bid limit" : "";
  return {
    classes: `${auction.award ? "sold" : ""} ${names.classes(bid.company)}`,
    kicker: auction.award ? `${kicker}: sold` : kicker,
    headline: [
      element("b", {}, names.owner(bid.company)),
      auction.award ? " buys " : " leads on ",
      names.lot(bid.links),
    ],
    detail: `${briefMoney(bid.amount / viewer.km(bid.links))} per km, ${plural(bidsSoFar.bids, "bid")}${capped}`,
    figure: bid.amount,
  };
}
