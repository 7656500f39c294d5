import { isSameLot } from "./lots.js";

/** @import { Order } from "../halls/types.js" */
/** @import { Memory } from "./memory.js" */

/** @typedef {{ route: "order", order: Order } | { route: "withdraw" | "end" } | { route: "done", done: boolean }} Act */
/**
 * An act that waits to be sent.
 * @typedef {object} Letter
 * @property {Act} act
 * @property {number} auction in which it was given
 * @property {Order | null} over the company's order at that time
 * @property {boolean} [late] it could not be sent at once, so it may be out of date
 * @property {boolean} [quiet] the outbox made it, so the player is not told of it
 */
/**
 * What the server last said of the company.
 * @typedef {{ auction: number, order: Order | null, setBy: string | null, name: string, connection: number }} Standing
 */

/** @type {(one: Order | null, other: Order | null) => boolean} */
export const isSameOrder = (one, other) =>
  one && other ? one.limit === other.limit && isSameLot(one.lot, other.lot) : one === other;

/** Whether a request got no answer, or only a proxy's error, and so is worth repeating. @param {Error} error */
export const isUnreached = ({ cause }) => typeof cause !== "number" || cause >= 502;

/**
 * Sends a player's acts to the server, in order. What cannot be sent is kept, and sent later if it still makes
 * sense. The server stores no order, so after a restart it is given the last one again.
 */
export class Outbox {
  /** Why the player's last act was refused or dropped. */
  refusal = "";
  /** @type {Letter[]} */
  #letters;
  /** @type {Standing | null} */
  #standing;
  #connection = 0;
  #sending = false;
  #post;
  #memory;
  #onChange;

  /**
   * @param {(act: Act, auction: number) => Promise<unknown>} post
   * @param {Memory<{ letters: Letter[], standing: Standing | null }>} memory
   * @param {() => void} onChange
   */
  constructor(post, memory, onChange) {
    this.#post = post;
    this.#memory = memory;
    this.#onChange = onChange;
    const kept = memory.read();
    this.#letters = (kept?.letters ?? []).map((letter) => ({ ...letter, late: true }));
    this.#standing = kept?.standing ?? null;
  }

  /** What waits for the connection. */
  get waiting() {
    return this.#letters.find((letter) => letter.late && !letter.quiet)?.act;
  }

  /** @param {Act} act */
  give(act) {
    if (!this.#standing) return;
    const { auction, order } = this.#standing;
    this.refusal = "";
    const earlier = act.route === "done" ? this.#letters.filter((letter) => letter.act.route !== "done") : [];
    this.#letters = [...earlier, { act, auction, over: order, late: this.#connection === 0 }];
    return this.flush();
  }

  /** Call it for each frame. @param {Standing} now */
  hear(now) {
    const before = this.#standing;
    if (now.auction !== before?.auction) this.refusal = "";
    const isLost = now.connection !== this.#connection && now.auction === before?.auction && !now.order && !now.setBy;
    if (isLost && before.order && this.#letters.every(({ act }) => act.route === "done")) {
      // Quiet, because the server refuses an order that has been outbid, which the screen shows anyway.
      const act = /** @type {Act} */ ({ route: "order", order: before.order });
      this.#letters.unshift({ act, auction: now.auction, over: null, quiet: true });
    }
    this.#standing = now;
    this.#connection = now.connection;
    return this.flush();
  }

  /** Nothing is sent until the next frame, which tells whether it still should be. */
  lose() {
    this.#connection = 0;
  }

  async flush() {
    this.#save();
    if (this.#sending || this.#letters.length === 0) return;
    this.#sending = true;
    while (this.#connection !== 0 && this.#letters.length > 0 && (await this.#deliver(this.#letters[0]))) this.#save();
    for (const letter of this.#letters) letter.late = true;
    this.#sending = false;
    this.#onChange();
  }

  /** Gives false if the server was not reached, so that the letter is kept. @param {Letter} letter */
  async #deliver(letter) {
    let refusal = this.#objection(letter);
    if (refusal === null) {
      try {
        await this.#post(letter.act, letter.auction);
      } catch (error) {
        if (!(error instanceof Error) || isUnreached(error)) return false;
        refusal = error.message;
      }
    }
    const failed = Boolean(refusal) && !letter.quiet && this.#letters.includes(letter);
    if (failed) this.refusal = refusal ?? "";
    // A Done that was queued behind a refused order counted on that order, so it is dropped too.
    this.#letters = failed ? [] : this.#letters.filter((other) => other !== letter);
    return true;
  }

  /** Why a late letter is dropped: empty if the player need not be told, and null to send it. @param {Letter} letter */
  #objection({ act, auction, over, late }) {
    if (!late || !this.#standing) return null;
    const { order, setBy, name } = this.#standing;
    if (auction !== this.#standing.auction) {
      return act.route === "order" ? "That auction closed while you had no connection." : "";
    }
    if (act.route === "done" || act.route === "end") return null;
    if (act.route === "order" && isSameOrder(order, act.order)) return "";
    const isOvertaken = setBy && setBy !== name && !isSameOrder(order, over);
    return isOvertaken ? `${setBy} changed the order meanwhile, so yours was not sent.` : null;
  }

  #save() {
    this.#memory.write({ letters: this.#letters, standing: this.#standing });
  }
}
