import { element, fill, find } from "../common/dom.js";
import { briefMoney, plural } from "../common/format.js";
import { showTrouble } from "../common/status.js";
import { STATE } from "../viewer/moment.js";
import { saleSentence } from "./sale.js";
import { setText } from "./text.js";

/** @import { Feed } from "../halls/feed.js" */
/** @import { Bidding } from "../halls/types.js" */

const URGENT_MILLIS = 5000;
const TICK_MILLIS = 100;

/** What a player reads around the map: their money, the lead, the countdown, the last sale and the order. @param {Feed} feed */
export function mountStatus(feed) {
  feed.watch(() => {
    Object.assign(find("main").dataset, { status: feed.hall.status, auction: feed.hall.bidding?.auction ?? "" });
    find("main").setAttribute("aria-busy", "false");
    showTrouble(feed.connected ? "" : "The connection is lost. Trying again…");
    drawCompany(feed);
    drawLead(feed);
    drawClock(feed);
    drawOrder(feed);
  });
  setInterval(() => drawClock(feed), TICK_MILLIS);
  announceSales(feed);
}

/** @param {Feed} feed */
function drawCompany(feed) {
  const company = feed.frame.you?.company ?? 0;
  const { links, left } = feed.holdings(company);
  find("main").classList.forEach((name, _, all) => /^c\d+$/.test(name) && all.remove(name));
  find("main").classList.add(feed.names.classes(company).split(" ")[0]);
  fill(find("#you"), feed.names.badge(company));
  setText("#holdings", feed.bidding && !feed.isOver ? `${plural(links, "link")} · ${briefMoney(left)} to spend` : "");
}

/** @param {Feed} feed */
function drawLead(feed) {
  const { hall, leader, names, frame } = feed;
  find("#banner").hidden = feed.isOver;
  find("#banner").className = `lead ${leader ? names.classes(leader.company) : "state"}`;
  if (leader && hall.bidding) {
    const isYou = leader.company === frame.you?.company;
    const who = element("b", {}, isYou ? "You" : names.owner(leader.company));
    fill(find("#headline"), who, isYou ? " lead on " : " leads on ", names.lot(leader.links));
    setText("#price", `${briefMoney(leader.amount)} · ${briefMoney(leader.amount / feed.km(leader.links))} per km`);
    return;
  }
  const waiting = hall.status === "QUEUED" ? "Waiting for the host to start" : "The bots are getting ready";
  const unsold = feed.owners.filter((owner) => owner === STATE).length;
  setText("#headline", hall.bidding ? `Auction ${hall.bidding.auction}: no bid yet` : waiting);
  setText("#price", `${plural(unsold, "link")} for sale`);
}

/** @param {Feed} feed */
function drawClock(feed) {
  const { options, bidding } = feed.hall;
  const left = feed.millisLeft;
  const running = feed.isOpen && feed.connected && bidding?.closesAt !== null && left > 0;
  let text = "";
  if (feed.isOpen && feed.connected) {
    if (options.paused) text = "Paused by the host";
    else if (running) text = `${feed.leader ? "Sold" : "The game ends"} in ${Math.ceil(left / 1000)} s`;
    else if (left === 0) text = "Closing…";
  }
  setText("#clock", text);
  find("#banner").classList.toggle("urgent", running && left < URGENT_MILLIS);
  find("#banner").style.setProperty("--left", String(text ? Math.min(1, left / (1000 * options.countdownSeconds)) : 0));
}

/** Teammates have one order between them. @param {Feed} feed */
function drawOrder({ frame: { you }, names, isOver }) {
  const setter = you?.setBy && you.setBy !== you.name ? you.setBy : "";
  const whose = setter ? `${setter}’s order` : "Your order";
  const withdrawn = setter && `${setter} withdrew the order.`;
  const text = you?.order
    ? `${whose}: up to ${briefMoney(you.order.limit)} for ${names.lot(you.order.lot)}`
    : withdrawn;
  setText("#standing span", text);
  find("#standing").hidden = !text;
  find("#withdraw").hidden = !you?.order;
  find("#strip").hidden = isOver;
}

/** The next auction opens at once, so the sale stays on show until there is an order. @param {Feed} feed */
function announceSales(feed) {
  /** @type {Bidding | null} */
  let before = null;
  feed.watch(() => {
    const { bidding, names, drawing, frame } = feed;
    if (bidding?.lastSale && bidding.auction !== before?.auction) {
      const seat = { company: frame.you?.company ?? 0, years: Number(find("main").dataset.years), names, drawing };
      const sentence = saleSentence(bidding, before?.auction === bidding.auction - 1 ? before : null, seat);
      fill(find("#sale"), element("p", { class: names.classes(bidding.lastSale.company) }, sentence));
    }
    before = bidding;
  });
}
