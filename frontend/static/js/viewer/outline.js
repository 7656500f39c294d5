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

  /**
   * The companies that a foul has put out of the game by a position.
   * @param {number} at
   */
  dropoutsBy(at) {
    return this.fouls.filter((each) => each.at < at && each.foul.out === "game").map(({ foul }) => foul.company);
  }

  /** @param {number} at */
  salesBy(at) {
    return /** @type {Sale[]} */ (this.auctions.slice(0, this.closedBy(at)).filter((auction) => auction.award));
  }

  /** @param {number} closed a number of auctions */
  rankingAfter(closed) {
    return (
      this.rankings[closed - 1] ??
      this.game.companies.map((_, company) => ({ company, annualRevenue: 0, spent: 0, profit: 0, rank: 1 }))
    );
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

  /**
   * @param {object} answer
   * @param {Game} answer.game
   * @param {Outline["start"] | null} answer.start
   * @param {Pick<Outline, "auctions" | "fouls">} answer.summary
   * @param {{ spent: number[], profits: number[], ranks: number[] }[]} answer.rankings one for each auction
   */
  #add({ game, start, summary, rankings }) {
    this.game = game;
    this.start = start ?? this.start;
    this.fouls = this.fouls.concat(summary.fouls);
    summary.auctions.forEach((auction, i) => {
      const { spent, profits, ranks } = rankings[i];
      this.auctions.push(auction);
      this.rankings.push(
        auction.revenue.map((annualRevenue, company) => ({
          company,
          annualRevenue,
          spent: spent[company],
          profit: profits[company],
          rank: ranks[company],
        })),
      );
    });
  }
}
