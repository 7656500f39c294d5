import { fetchJson, messageOf } from "../common/api.js";

/** @import { Feed } from "./feed.js" */
/** @import { Quote } from "./types.js" */

/** Keeps the prices of the chosen lot current, with one request at a time however fast the bids come. */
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
    const { hall, connection, connected, isOpen } = this.#feed;
    const lot = `${hall.bidding?.auction} ${links}`;
    const question = `${lot} ${hall.bidding?.bidCount} ${hall.options.hints} ${connection}`;
    if (links.length > 0 && isOpen && connected && question !== this.#asked && !this.#asking) {
      this.#asked = question;
      this.#ask(lot, links);
    }
    return this.#answer?.lot === lot ? this.#answer : {};
  }

  /**
   * @param {string} lot
   * @param {number[]} links
   */
  async #ask(lot, links) {
    this.#asking = true;
    const asking = fetchJson(`/api/seats/${this.#game}/quote?links=${links}`, { signal: AbortSignal.timeout(10_000) });
    this.#answer = await asking.then(
      (quote) => ({ lot, quote }),
      (error) => ({ lot, refusal: messageOf(error) }),
    );
    this.#asking = false;
    this.#feed.notify();
  }
}
