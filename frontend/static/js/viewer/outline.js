import { fetchJson } from "../common/api.js";

/** @import { Auction, Foul, Game, Result, Sale } from "./types.js" */

/**
 * A game without its bids: small enough to hold whole, and enough to draw the map and the ranking anywhere.
 * A position counts the events that have happened, so the game starts at 1.
 */
export class Outline {
  /** @type {Auction[]} those that have closed */
  auctions = [];
  /** @type {{ at: number, foul: Foul }[]} */
  fouls = [];
  /** @type {Result[][]} the ranking after each closed auction */
  rankings = [];
  start = { budget: 0, minimumBids: /** @type {number[]} */ ([]) };
  /** Whether the game was begun again, so that what is here no longer holds. */
  restarted = false;

  /** @param {Game} game */
  constructor(game) {
    this.game = game;
  }

  /** @param {string} id */
  static async load(id) {
    const answer = await fetchJson(`/api/viewer/${id}/outline`);
    const outline = new Outline(answer.game);
    outline.#add(answer);
    return outline;
  }

  /** Must not be called again before it is done. */
  async refresh() {
    const answer = await fetchJson(`/api/viewer/${this.game.id}/outline?since=${this.game.events}`);
    if (this.game.events > 0 && answer.game.attempt !== this.game.attempt) this.restarted = true;
    else this.#add(answer);
  }

  get isOver() {
    return !["QUEUED", "RUNNING"].includes(this.game.status);
  }

  /** Where the auction after the closed ones begins. Only the fouls of bots that never got ready precede the first. */
  get openFrom() {
    return this.auctions.at(-1)?.to ?? 1 + this.fouls.filter(({ at }, i) => at === i + 1).length;
  }

  /**
   * How many auctions have closed by a position.
   * @param {number} at
   */
  closedBy(at) {
    const open = this.auctions.findIndex((auction) => auction.to > at);
    return open < 0 ? this.auctions.length : open;
  }

  /** @param {number} at */
  salesBy(at) {
    return /** @type {Sale[]} */ (this.auctions.slice(0, this.closedBy(at)).filter((auction) => auction.award));
  }

  /** @param {number} closed a number of auctions */
  rankingAfter(closed) {
    const nothing = this.game.companies.map(() => 0);
    return this.rankings[closed - 1] ?? this.ranking(nothing, nothing);
  }

  /**
   * @param {number[]} revenue
   * @param {number[]} spent
   * @returns {Result[]}
   */
  ranking(revenue, spent) {
    const profits = revenue.map((annual, company) => this.game.rules.years * annual - spent[company]);
    return profits.map((profit, company) => {
      const rank = 1 + profits.filter((other) => Math.round(other) > Math.round(profit)).length;
      return { company, annualRevenue: revenue[company], spent: spent[company], profit, rank };
    });
  }

  /** The auctions after which a new company is alone at the top. */
  leadChanges() {
    let leader = -1;
    return this.rankings.flatMap((ranking, closed) => {
      const top = ranking.filter((row) => row.rank === 1);
      if (top.length > 1 || top[0].company === leader) return [];
      leader = top[0].company;
      return [this.auctions[closed]];
    });
  }

  /** @param {{ game: Game, start: Outline["start"] | null, summary: Pick<Outline, "auctions" | "fouls"> }} answer */
  #add({ game, start, summary }) {
    this.game = game;
    this.start = start ?? this.start;
    this.fouls = this.fouls.concat(summary.fouls);
    for (const auction of summary.auctions) {
      const spent = this.rankingAfter(this.auctions.length).map((row) => row.spent);
      if (auction.award) spent[auction.award.company] += auction.award.amount;
      this.auctions.push(auction);
      this.rankings.push(this.ranking(auction.revenue, spent));
    }
  }
}
