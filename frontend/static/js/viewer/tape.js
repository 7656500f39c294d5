import { fetchJson, openSocket } from "../common/api.js";

/** @import { Bid, GameEvent, BidsSoFar } from "./types.js" */

/** This many events before the current position are always loaded. The server's windows reach back as far. */
export const EVENTS_BEHIND = 200;
const READ_AHEAD_BELOW = 1000;
const EVENTS_PER_SOCKET = 4000;
const MOST_BEHIND = 4000;
const RETRY_MILLIS = 1000;
const TIE = 1e-12;

/** @type {BidsSoFar} */
const NO_BIDS = { bids: 0, highest: [], leader: null };

/**
 * The few thousand events around the current position. They arrive over the WebSocket ahead of the playhead, and
 * a jump fetches a new window, so the page never holds a long record.
 */
export class Tape {
  #from = 1;
  /** How the auction stood before the first event. */
  #bidsSoFar = NO_BIDS;
  /** @type {GameEvent[]} */
  #events = [];
  /** @type {WebSocket | null} */
  #socket = null;
  #position = 1;
  #exhausted = false;
  #closed = false;
  #game;
  #perKm;
  #onNews;

  /**
   * @param {string} game
   * @param {(bid: Bid) => number} perKm
   * @param {(attempt?: number) => void} onNews called with each frame's attempt, and with none when the stream ends
   */
  constructor(game, perKm, onNews) {
    this.#game = game;
    this.#perKm = perKm;
    this.#onNews = onNews;
  }

  get end() {
    return this.#from + this.#events.length;
  }

  /**
   * @param {number} number
   * @returns {GameEvent | undefined}
   */
  event(number) {
    return this.#events[number - this.#from];
  }

  /** Makes sure that the events before a position are here. One call at a time. @param {number} at */
  async cover(at) {
    if (at > this.end || Math.max(1, at - EVENTS_BEHIND) < this.#from) {
      const window = at > 1 ? await fetchJson(`/api/viewer/${this.#game}/window?at=${at}`) : null;
      this.#hangUp();
      this.#from = window?.from ?? 1;
      this.#bidsSoFar = window?.bidsSoFar ?? NO_BIDS;
      this.#events = window?.events ?? [];
      this.#exhausted = false;
    } else if (at - this.#from > MOST_BEHIND) {
      const from = at - MOST_BEHIND / 2;
      this.#bidsSoFar = this.bidsSoFarAt(from);
      this.#events = this.#events.slice(from - this.#from);
      this.#from = from;
    }
    this.#position = at;
  }

  /** Opens the stream if the events ahead are running out. */
  readAhead() {
    if (this.#socket || this.#exhausted || this.#closed || this.end - this.#position > READ_AHEAD_BELOW) return;
    const socket = openSocket(`/ws/games/${this.#game}?from=${this.end}&limit=${EVENTS_PER_SOCKET}`);
    this.#socket = socket;
    socket.onmessage = ({ data }) => {
      const frame = JSON.parse(data);
      this.#events.push(...frame.events);
      this.#onNews(frame.attempt);
    };
    socket.onclose = ({ code, reason }) => {
      this.#socket = null;
      const dropped = code !== 1000 && code < 4000;
      this.#exhausted = !dropped && reason !== "LIMIT";
      if (this.#exhausted) this.#onNews();
      else setTimeout(() => this.readAhead(), dropped ? RETRY_MILLIS : 0);
    };
  }

  /**
   * The bids of the latest auction, at a covered position.
   * @param {number} at
   * @returns {BidsSoFar}
   */
  bidsSoFarAt(at) {
    const events = this.#events.slice(0, at - this.#from);
    const opening = events.findLastIndex((event) => event.type === "auction");
    const before = opening < 0 ? this.#bidsSoFar : NO_BIDS;
    const highest = new Map(before.highest.map((bid) => [String(bid.links), bid]));
    let { bids, leader } = before;
    for (const event of events.slice(opening + 1)) {
      if (event.type !== "bid") continue;
      bids++;
      highest.set(String(event.links), event);
      const raisesLead = leader && String(leader.links) === String(event.links);
      if (!leader || raisesLead || this.#perKm(event) * (1 - TIE) > this.#perKm(leader)) leader = event;
    }
    return { bids, highest: [...highest.values()], leader };
  }

  close() {
    this.#closed = true;
    this.#hangUp();
  }

  #hangUp() {
    const socket = this.#socket;
    this.#socket = null;
    if (!socket) return;
    socket.onmessage = socket.onclose = null;
    // Closing a socket that is still connecting counts as a failure, and browsers slow down the next ones.
    if (socket.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.close();
    else socket.close();
  }
}
