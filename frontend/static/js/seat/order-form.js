import { fetchJson } from "../common/api.js";
import { fill, find } from "../common/dom.js";
import { briefMoney, money } from "../common/format.js";
import { advice, adviceFor, welcome } from "./advice.js";
import { mountEndQuestion } from "./end-question.js";
import { LimitField } from "./limit-field.js";
import { LotPicker } from "./lot-picker.js";
import { isSameLot } from "./lots.js";
import { memory } from "./memory.js";
import { isSameOrder, Outbox } from "./outbox.js";
import { Quotes } from "./quotes.js";
import { SteadyButton } from "./steady-button.js";
import { setText } from "./text.js";

/** @import { Feed } from "../halls/feed.js" */
/** @import { Frame, Order } from "../halls/types.js" */
/** @import { Advice, Situation } from "./advice.js" */
/** @import { Act } from "./outbox.js" */
/** @import { Quote } from "./quotes.js" */

/** Where a player gives their company's agent an order, and learns what has become of it. */
export class OrderForm {
  #feed;
  #quotes;
  #outbox;
  #limit = new LimitField(() => this.#changeLimit());
  #bid = new SteadyButton("#bid");
  #done = new SteadyButton("#done");
  /** @type {Frame | undefined} */
  #heard;
  /** @type {Order | null} */
  #seenOrder = null;
  #seenOutbid = false;
  #lot = "";
  #auction = 0;

  /**
   * @param {Feed} feed
   * @param {string} game its id
   */
  constructor(feed, game) {
    this.#feed = feed;
    this.#quotes = new Quotes(feed, game);
    this.#outbox = new Outbox(postTo(game), memory(`order-${game}`), () => feed.notify());
    this.picker = new LotPicker(feed, memory(`lot-${game}`), (refusal) => this.#touched(refusal));
    find("#order").addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#bid.isReady) this.#submit();
    });
    find("#done").addEventListener("click", () => this.#done.isReady && this.#toggleDone());
    find("#withdraw").addEventListener("click", () => this.#give({ route: "withdraw" }));
    find("#see-lead").addEventListener("click", () => this.picker.pick([]));
    addEventListener("online", () => this.#outbox.flush());
    feed.watch(() => this.#draw());
    mountEndQuestion(feed, (act) => this.#give(act));
  }

  get #company() {
    return this.#feed.frame.you?.company ?? 0;
  }

  get #order() {
    return this.#feed.frame.you?.order ?? null;
  }

  get #attention() {
    return this.#feed.frame.you?.attention;
  }

  /** A touch ends a player's being away, so the auction waits for them again. @param {string} refusal */
  #touched(refusal) {
    if (this.#attention === "AWAY") this.#outbox.give({ route: "done", done: false });
    this.#outbox.refusal = refusal;
    this.#feed.notify();
  }

  /** The amount is meant for the lot on show, so that lot stays chosen when another takes the lead. */
  #changeLimit() {
    this.picker.keep(this.picker.links);
    this.#touched("");
  }

  #submit() {
    const limit = this.#limit.value;
    if (limit === undefined) return this.#touched("Type an amount such as 2.5M or 800K.");
    // The phone's keyboard would hide the map.
    find("#limit").blur();
    this.#limit.reset(limit);
    this.picker.keep(this.picker.links);
    this.#give({ route: "order", order: { lot: this.picker.links, limit } });
  }

  #toggleDone() {
    this.#give({ route: "done", done: this.#attention !== "DONE" });
  }

  /** @param {Act} act */
  #give(act) {
    this.#done.hold();
    this.#outbox.give(act);
    this.#feed.notify();
  }

  /** Takes in a new frame: another auction, or an order from a teammate. */
  #hear() {
    const { frame, hall, connected, connection, isOver } = this.#feed;
    if (!connected || !hall.bidding) this.#outbox.lose();
    if (frame === this.#heard || !hall.bidding) return;
    this.#heard = frame;
    const { auction } = hall.bidding;
    const order = this.#order;
    if (auction !== this.#auction) {
      this.#auction = auction;
      this.#bid.hold();
      this.#done.hold();
    }
    const isTyping = this.#limit.hasFocus && this.#limit.isTouched;
    if (order && !isSameOrder(order, this.#seenOrder) && !isTyping) {
      if (!isSameLot(order.lot, this.picker.chosen)) this.picker.keep(order.lot);
      this.#lot = String(this.picker.links);
      this.#limit.reset(order.limit);
      this.#seenOutbid = false;
    }
    this.#seenOrder = order;
    const isOutbid = order !== null && this.#fateOf(order) === "outbid";
    if (isOutbid && !this.#seenOutbid && this.#limit.value === order.limit && !isTyping) this.#limit.reset();
    this.#seenOutbid = isOutbid;
    const { setBy = null, name = "" } = frame.you ?? {};
    if (!isOver) this.#outbox.hear({ auction, order, setBy, name, connection });
  }

  #draw() {
    this.#hear();
    const feed = this.#feed;
    const { links, chosen } = this.picker;
    if (String(links) !== this.#lot) {
      this.#limit.reset();
      if (chosen.length === 0) this.#bid.hold();
    }
    this.#lot = String(links);
    this.picker.draw();

    const { quote, refusal } = this.#quotes.of(links);
    const { left } = feed.holdings(this.#company);
    this.#limit.follow(quote, left);
    this.#drawQuote(quote);

    const said = this.#advice(this.#situation(quote, left), refusal);
    find("#advice").className = `advice ${said.kind}`;
    setText("#advice span", said.text);
    this.#drawButtons(said, Boolean(refusal) || (quote?.toLead ?? 0) > left);
  }

  /** @param {Quote} [quote] */
  #drawQuote(quote) {
    const worth = quote?.worth;
    const isRange = worth && briefMoney(worth.low) !== briefMoney(worth.high);
    fill(find("#to-lead"), quote ? money(quote.toLead) : "–");
    fill(find("#worth"), worth ? money(worth.low) : "–", isRange && " to ", isRange && money(worth.high));
    find("#worth-fact").hidden = !this.#feed.hall.options.hints;
  }

  /** @type {(said: Advice, isOutOfReach: boolean) => void} */
  #drawButtons = ({ next }, isOutOfReach) => {
    const { isOpen, isOver, leader, bidding } = this.#feed;
    const { links } = this.picker;
    const order = this.#order;
    const limit = this.#limit.value;
    const isGiven = limit !== undefined && isSameOrder(order, { lot: links, limit }) && !this.#seenOutbid;
    // An order can be given while the bots get ready again: it is kept until they are.
    const canSpeak = bidding !== null && !isOver;
    const canBid = canSpeak && links.length > 0 && !isOutOfReach;
    find("#order").hidden = isOver;
    find("#order").classList.toggle("idle", links.length === 0);
    find("#limit", HTMLInputElement).disabled = !canBid;
    this.#bid.draw({ shown: !isGiven, enabled: canBid, primary: canBid && next !== "done" });
    // Done moves when Bid is shown or hidden, so a tap that was aimed at the old layout is ignored.
    if (this.#bid.hasMoved) this.#done.hold();
    this.#done.draw({ shown: true, enabled: canSpeak, primary: next === "done" && this.#attention !== "DONE" });
    setText("#done", order || leader?.company === this.#company ? "Done" : "Pass");
    find("#done").setAttribute("aria-pressed", String(this.#attention === "DONE"));
    find("#see-lead").hidden = !isOpen || !leader || isSameLot(leader.links, links);
  };

  /** @type {(quote: Quote | undefined, left: number) => Situation} */
  #situation = (quote, left) => {
    const { leader, names } = this.#feed;
    const { links } = this.picker;
    const order = this.#order;
    const limit = this.#limit.value;
    const isOnShow = order && isSameLot(order.lot, links) && (order.limit === limit || !this.#limit.isTouched);
    const isLead = leader && isSameLot(leader.links, links);
    const isYours = isLead && leader.company === this.#company && !this.#limit.isTouched;
    return {
      attention: this.#attention,
      waitsForTeam: this.#attention === "DONE" && this.#feed.bidding?.people[this.#company] === "THINKING",
      order: isOnShow ? { name: names.lot(order.lot), limit: order.limit, fate: this.#fateOf(order) } : undefined,
      lead: leader && (isYours ? "yours" : isLead ? "this lot" : "another lot"),
      hasLot: links.length > 0,
      quote,
      limit,
      left,
    };
  };

  /** @type {(situation: Situation, whyNotThisLot?: string) => Advice} */
  #advice = (situation, whyNotThisLot) => {
    const { hall, bidding, frame } = this.#feed;
    const { waiting, refusal } = this.#outbox;
    if (hall.status === "QUEUED") return advice("", welcome(frame.you?.teammates ?? []));
    if (!bidding) return advice("", "The first auction opens in a moment.");
    if (waiting) {
      const what = waiting.route === "order" ? `Your order of ${briefMoney(waiting.order.limit)}` : "Your tap";
      return advice("warning", `${what} is kept, and will be sent as soon as it can be.`);
    }
    if (refusal) return advice("error", refusal);
    return whyNotThisLot ? advice("warning", whyNotThisLot, "done") : adviceFor(situation);
  };

  /** @param {Order} order */
  #fateOf({ lot, limit }) {
    const { leader } = this.#feed;
    if (leader?.company === this.#company && isSameLot(leader.links, lot)) return "leads";
    return limit < this.#quotes.toLead(lot, 0) ? "outbid" : "pending";
  }
}

/** Each request names its auction, so that a slow one cannot land in the next. @param {string} game */
const postTo = (game) => (/** @type {Act} */ act, /** @type {number} */ auction) => {
  const query = new URLSearchParams({ auction: String(auction) });
  if (act.route === "done") query.set("done", String(act.done));
  if (act.route === "order") {
    query.set("links", String(act.order.lot));
    query.set("limit", String(act.order.limit));
  }
  return fetchJson(`/api/seats/${game}/${act.route}?${query}`, { method: "POST", signal: AbortSignal.timeout(5000) });
};
