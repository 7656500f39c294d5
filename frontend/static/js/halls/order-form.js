import { messageOf, post } from "../common/api.js";
import { fill, find } from "../common/dom.js";
import { briefMoney, money, plural } from "../common/format.js";
import { LimitField } from "./limit-field.js";
import { LotPicker } from "./lot-picker.js";
import { Quotes } from "./quotes.js";

/** @import { Feed } from "./feed.js" */
/** @import { Order } from "./types.js" */

const LEAST_RAISE = 10_000;

/** Where a player gives their agent an order, and learns what has become of it. */
export class OrderForm {
  #feed;
  #game;
  #quotes;
  #limit = new LimitField(() => this.#touched(""));
  /** Why the player's last act came to nothing. */
  #refusal = "";
  #lot = "";
  #auction = 0;

  /**
   * @param {Feed} feed
   * @param {string} game its id
   */
  constructor(feed, game) {
    this.#feed = feed;
    this.#game = game;
    this.#quotes = new Quotes(feed, game);
    this.picker = new LotPicker(feed, (refusal) => this.#touched(refusal));
    this.#lot = String(this.picker.links);
    this.#limit.reset(feed.frame.you?.order?.limit);
    find("#order").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
    find("#done").addEventListener("click", () => this.#send("done", { done: this.#attention !== "DONE" }));
    find("#withdraw").addEventListener("click", () => this.#send("withdraw"));
    feed.watch(() => this.#draw());
  }

  get #company() {
    return this.#feed.frame.you?.company ?? 0;
  }

  get #attention() {
    return this.#feed.bidding?.people[this.#company];
  }

  /** One who touches the screen is back, and worth waiting for. @param {string} refusal */
  #touched(refusal) {
    if (this.#attention === "AWAY") this.#send("done", { done: false });
    this.#refusal = refusal;
    this.#feed.notify();
  }

  #submit() {
    const limit = this.#limit.value;
    if (limit === undefined) return this.#touched("Type an amount such as 2.5M or 800K.");
    // The phone's keyboard would hide the map.
    find("#limit").blur();
    this.#limit.reset(limit);
    this.#send("order", { links: this.picker.links, limit });
  }

  /**
   * @param {string} route
   * @param {Record<string, unknown>} [query]
   */
  async #send(route, query) {
    this.#refusal = "";
    const sending = post(`/api/seats/${this.#game}/${route}`, { auction: this.#auction, ...query });
    await sending.catch((error) => (this.#refusal = messageOf(error)));
    this.#feed.notify();
  }

  #draw() {
    const feed = this.#feed;
    const { links } = this.picker;
    if (feed.bidding && feed.bidding.auction !== this.#auction) this.#refusal = "";
    this.#auction = feed.bidding?.auction ?? 0;
    if (String(links) !== this.#lot) this.#limit.reset();
    this.#lot = String(links);

    const { quote, refusal } = this.#quotes.of(links);
    const { left } = feed.holdings(this.#company);
    if (quote) this.#limit.setRange(quote.toLead, left);
    fill(find("#minimum"), quote ? money(quote.minimum) : "–");
    fill(find("#to-lead"), quote ? money(quote.toLead) : "–");
    fill(find("#worth"), typeof quote?.worth === "number" ? money(quote.worth) : "–");
    find("#worth-fact").hidden = !feed.hall.options.hints;
    this.#drawHoldings();
    this.#drawButtons();

    const tooDear = quote && quote.toLead > left && !feed.frame.you?.order;
    const trouble =
      this.#refusal || refusal || (tooDear && `You have only ${briefMoney(left)} left: too little to lead with this.`);
    const [kind, advice] = trouble ? ["error", trouble] : this.#advice(quote?.worth);
    find("#advice").className = `notice ${kind}`;
    if (find("#advice span").textContent !== advice) find("#advice span").textContent = advice;
  }

  #drawHoldings() {
    const { links, left } = this.#feed.holdings(this.#company);
    fill(find("#you"), this.#feed.names.badge(this.#company));
    find("#holdings").textContent = this.#feed.bidding && `${plural(links, "link")} · ${briefMoney(left)} to spend`;
  }

  #drawButtons() {
    const { isOpen, isOver, frame } = this.#feed;
    const { links } = this.picker;
    const order = frame.you?.order;
    const limit = this.#limit.value;
    const isGiven = Boolean(order && order.limit === limit && isSameLot(order.lot, links));
    find("#order").hidden = isOver;
    find("#amount", HTMLFieldSetElement).disabled = !isOpen || links.length === 0;
    find("#bid", HTMLButtonElement).disabled = !isOpen || links.length === 0 || isGiven;
    find("#bid").textContent = `Bid up to ${limit === undefined ? "…" : briefMoney(limit)}`;
    find("#done", HTMLButtonElement).disabled = !isOpen;
    find("#done").setAttribute("aria-pressed", String(this.#attention === "DONE"));
    find("#withdraw").hidden = !order;
  }

  /**
   * @param {number | null} [worth] of the chosen lot
   * @returns {[string, string]} the kind of notice, and its text
   */
  #advice(worth) {
    const { hall, frame, leader } = this.#feed;
    if (hall.status === "QUEUED") return ["", "You have a seat. The game begins when the host starts it."];
    if (frame.you?.order) return this.#fateOf(frame.you.order);
    if (this.#attention === "DONE") return ["", "You are done with this auction, but may still bid."];
    if (this.#attention === "AWAY") return ["warning", "Nobody is waiting for you. Tap a link to take part again."];
    if (leader?.company === this.#company) return ["success", "Your bid stands, and leads."];
    if ((this.#limit.value ?? 0) > (worth ?? Infinity))
      return ["warning", "That is more than it would earn you as things stand."];
    return this.picker.links.length === 0
      ? ["", "Tap a grey link to bid for it, or Done to pass. The highest price per km wins."]
      : ["", "Set the most you will pay. Your agent bids no more than it must."];
  }

  /**
   * @param {Order} order
   * @returns {[string, string]}
   */
  #fateOf({ lot, limit }) {
    const feed = this.#feed;
    const { leader } = feed;
    const [name, most] = [feed.names.lot(lot), briefMoney(limit)];
    const sameLot = leader && isSameLot(leader.links, lot);
    if (sameLot && leader.company === this.#company) {
      return [
        "success",
        `You lead, and will go up to ${most}.${this.#attention === "DONE" ? "" : " Tap Done if that is all."}`,
      ];
    }
    const toMatch = leader ? (leader.amount / feed.km(leader.links)) * feed.km(lot) : -1;
    return limit <= toMatch + (sameLot ? LEAST_RAISE - 1 : 0)
      ? ["warning", `Outbid: ${most} is not enough for ${name}.`]
      : ["", `Your agent will bid up to ${most} for ${name}.`];
  }
}

/** @type {(one: number[], other: number[]) => boolean} */
const isSameLot = (one, other) => one.length === other.length && one.every((link) => other.includes(link));
