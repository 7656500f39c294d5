import { fetchJson, sleep } from "../common/api.js";
import { find } from "../common/dom.js";
import { priceToLead } from "./lots.js";
import { isUnreached } from "./outbox.js";

/** @import { Feed } from "../halls/feed.js" */

/** @typedef {{ low: number, middle: number, high: number }} Estimate */
/** @typedef {{ minimum: number, toLead: number, worth?: Estimate | null }} Quote */

/** Between requests, on average. */
const REST_MILLIS = 300;

/** Keeps the prices of the chosen lot current, with one request for each lot in an auction. */
export class Quotes {
  #feed;
  #game;
  #asked = "";
  #asking = false;
  /** @type {{ lot: string, quote?: Quote, refusal?: string } | undefined} */
  #answer;

  /**
   * @param {Feed} feed
   * @param {string} game its id
   */
  constructor(feed, game) {
    this.#feed = feed;
    this.#game = game;
  }

  /**
   * What is known now. The feed's watchers are called when more is.
   * @param {number[]} links
   * @returns {{ quote?: Quote, refusal?: string }}
   */
  of(links) {
    const { hall, bidding, connection, connected, isOpen } = this.#feed;
    const lot = `${bidding?.auction} ${links} ${hall.options.hints}`;
    const question = `${lot} ${connection}`;
    if (links.length > 0 && isOpen && connected && question !== this.#asked && !this.#asking) {
      this.#asked = question;
      this.#ask(lot, links, hall.options.hints);
    }
    const { quote, refusal } = this.#answer?.lot === lot ? this.#answer : { quote: undefined, refusal: undefined };
    if (!quote || !bidding) return { refusal };
    return { quote: { ...quote, toLead: this.toLead(links, quote.minimum) } };
  }

  /**
   * @param {number[]} links
   * @param {number} minimum
   */
  toLead(links, minimum) {
    const feed = this.#feed;
    const { increment, briskAfter } = find("main").dataset;
    return priceToLead(links, minimum, feed.bidding ?? { bids: [], bidCount: 0 }, {
      company: feed.frame.you?.company ?? 0,
      increment: Number(increment),
      briskAfter: Number(briskAfter),
      km: (lot) => feed.km(lot),
    });
  }

  /** @type {(lot: string, links: number[], hints: boolean) => Promise<void>} */
  #ask = async (lot, links, hints) => {
    this.#asking = true;
    try {
      const signal = AbortSignal.timeout(10_000);
      const quote = await fetchJson(`/api/seats/${this.#game}/quote?links=${links}`, { signal });
      this.#answer = { lot, quote };
      // The server gives no estimate while it is busy with another company's, so ask again.
      if (hints && !quote.worth) this.#asked = "";
    } catch (error) {
      if (error instanceof Error && !isUnreached(error)) this.#answer = { lot, refusal: error.message };
      else this.#asked = "";
    }
    this.#feed.notify();
    await sleep(REST_MILLIS * (0.5 + Math.random()));
    this.#asking = false;
    this.#feed.notify();
  };
}
