import { element, fill, find } from "../common/dom.js";
import { briefMoney, money, plural } from "../common/format.js";
import { showTrouble } from "../common/status.js";
import { drawBanner, gameOverBanner } from "../viewer/banner.js";
import { STATE } from "../viewer/moment.js";
import { rankingRows } from "../viewer/ranking.js";
import { whenChanged } from "../viewer/viewer.js";

/** @import { Banner } from "../viewer/banner.js" */
/** @import { Feed } from "./feed.js" */

const URGENT_MILLIS = 5000;
const SALE_MILLIS = 4000;
const TICK_MILLIS = 100;

/**
 * What the projector shows around the map: the lead, the countdown, each sale and the result.
 * @param {Feed} feed
 */
export function mountStage(feed) {
  feed.watch(() => {
    drawBanner(find("#banner"), describe(feed));
    showTrouble(feed.connected ? "" : "The connection is lost. Trying again…");
    Object.assign(find("main").dataset, { status: feed.hall.status, auction: feed.hall.bidding?.auction ?? "" });
    find("main").setAttribute("aria-busy", "false");
    drawClock(feed);
  });
  setInterval(() => drawClock(feed), TICK_MILLIS);
  announceSales(feed);
  feed.watch(
    whenChanged(
      () => [feed.isOver],
      () => showResult(feed),
    ),
  );
}

/**
 * @param {Feed} feed
 * @returns {Banner}
 */
function describe(feed) {
  const { hall, bidding, leader, names } = feed;
  const unsold = plural(feed.owners.filter((owner) => owner === STATE).length, "link");
  const forSale = `${unsold} for sale`;
  if (hall.status === "FINISHED" && bidding) return gameOverBanner(bidding.ranking, names, `${unsold} unsold`);
  if (feed.isOver) return { kicker: "Game over", headline: [endOf(feed)], detail: "" };
  if (hall.status === "QUEUED") {
    return { kicker: `${hall.joined} joined`, headline: ["Waiting for the host to start"], detail: forSale };
  }
  if (!hall.bidding) return { kicker: "One moment", headline: ["The bots are getting ready"], detail: forSale };
  const kicker = `Auction ${hall.bidding.auction}`;
  if (hall.bidding.askingToEnd) return { kicker, headline: ["Nobody has bid. End the game?"], detail: forSale };
  if (!leader) return { kicker, headline: ["No bid yet"], detail: forSale };
  return {
    classes: names.classes(leader.company),
    kicker,
    headline: [element("b", {}, names.owner(leader.company)), " leads on ", names.lot(leader.links)],
    detail: `${briefMoney(leader.amount / feed.km(leader.links))} per km`,
    figure: leader.amount,
  };
}

/** @param {Feed} feed */
const endOf = ({ hall }) =>
  ({ FAILED: "The game failed", CANCELLED: "The game was cancelled" })[String(hall.status)] ?? "Final ranking";

/** @param {Feed} feed */
function drawClock(feed) {
  const { options, bidding } = feed.hall;
  const left = feed.millisLeft;
  const running = feed.isOpen && feed.connected && bidding?.closesAt !== null && left > 0;
  const seconds = `${Math.ceil(left / 1000)} s`;
  let text = "";
  if (feed.isOpen && feed.connected) {
    if (options.paused) text = "Paused by the host";
    else if (running) text = feed.leader ? `Sold in ${seconds}` : `With no bid, the game ends in ${seconds}`;
    else if (left === 0) text = "Closing…";
    else text = "The clock waits for the players";
  }
  const clock = find("#clock");
  if (clock.textContent !== text) clock.textContent = text;
  clock.classList.toggle("urgent", running && left < URGENT_MILLIS);
  clock.style.setProperty("--left", String(text ? Math.min(1, left / (1000 * options.countdownSeconds)) : 0));
}

/** The banner moves on to the next auction at once, so each sale gets a notice of its own. @param {Feed} feed */
function announceSales(feed) {
  let told = feed.bidding?.auction;
  feed.watch(() => {
    const { bidding, names } = feed;
    const sale = bidding?.auction !== told && bidding?.lastSale;
    told = bidding?.auction;
    if (!sale) return;
    const buyer = names.owner(sale.company);
    const words = ["Sold to ", element("b", {}, buyer), `: ${names.lot(sale.links)} for `, money(sale.amount)];
    const news = element("p", { class: names.classes(sale.company) }, ...words);
    fill(find("#sale"), news);
    setTimeout(() => news.remove(), SALE_MILLIS);
  });
}

/** @param {Feed} feed */
function showResult(feed) {
  find("#ranking").hidden = !feed.isOver;
  if (!feed.isOver) return;
  find("#ranking-title").textContent = endOf(feed);
  const { ranking = [], out = [] } = feed.bidding ?? {};
  fill(find("#ranking ol"), ...rankingRows(ranking, feed.names, out));
  find("#why-ended").textContent = feed.whyEnded;
}
