import { sleep } from "../common/api.js";
import { Names } from "../viewer/names.js";

/** @import { Drawing } from "../map/rail-map.js" */
/** @import { Bidding, Frame } from "./types.js" */

/** The server sends a frame at least every four seconds. A phone that changes network is told of no loss. */
const SILENCE_MILLIS = 10_000;
const RETRY_MILLIS = 700;

/** A game with people as the server last told it. The parts of the page watch it and draw what it holds. */
export class Feed {
  connected = true;
  /** Counts the connections made, so that a watcher can tell that the server may have forgotten something. */
  connection = 0;
  /** @type {Bidding | null} the last one seen, which stays on show while the bots get ready again */
  bidding = null;
  #heardAt = 0;
  /** @type {(() => void)[]} */
  #watchers = [];

  /**
   * @param {Drawing} drawing
   * @param {Frame} frame
   */
  constructor(drawing, frame) {
    this.drawing = drawing;
    this.frame = frame;
    this.names = new Names(drawing, frame.hall.companies);
  }

  /**
   * Resolves with the first frame, and connects again for as long as the game can change.
   * @param {() => WebSocket} connect
   * @param {Drawing} drawing
   * @returns {Promise<Feed>}
   */
  static open(connect, drawing) {
    return new Promise((resolve) => {
      /** @type {Feed | undefined} */
      let feed;
      const keepListening = async () => {
        for (let connection = 1; ; connection++) {
          await listen(connect(), (frame) => {
            feed ??= new Feed(drawing, frame);
            feed.#hear(frame, connection);
            resolve(feed);
          });
          if (feed && isFinal(feed.frame)) return;
          if (feed) feed.#lose();
          if (await hasMoved()) return location.reload();
          await sleep(RETRY_MILLIS * (1 + Math.random()));
        }
      };
      keepListening();
    });
  }

  get hall() {
    return this.frame.hall;
  }

  get isOver() {
    return !["QUEUED", "RUNNING"].includes(this.hall.status);
  }

  /** Whether orders are taken. */
  get isOpen() {
    return this.hall.status === "RUNNING" && this.hall.bidding !== null;
  }

  /** The bid that would win the open auction. */
  get leader() {
    return this.isOver ? undefined : this.bidding?.bids[0];
  }

  get millisLeft() {
    const { closesAt = null, heldMillis = 0 } = this.bidding ?? {};
    return closesAt === null ? heldMillis : Math.max(0, closesAt - this.frame.now - performance.now() + this.#heardAt);
  }

  /** @param {number[]} links */
  km(links) {
    return links.reduce((sum, link) => sum + this.drawing.links[link].km, 0);
  }

  /** @param {number} company */
  holdings(company) {
    const { budget = 0, owners = [], ranking = [] } = this.bidding ?? {};
    const { spent = 0, profit = 0, rank = 1 } = ranking[company] ?? {};
    return { links: owners.filter((owner) => owner === company).length, left: budget - spent, profit, rank };
  }

  /** @param {() => void} draw called now and after every change */
  watch(draw) {
    this.#watchers.push(draw);
    draw();
  }

  notify() {
    for (const draw of this.#watchers) draw();
  }

  /**
   * @param {Frame} frame
   * @param {number} connection
   */
  #hear(frame, connection) {
    this.frame = frame;
    this.bidding = frame.hall.bidding ?? this.bidding;
    this.names = new Names(this.drawing, frame.hall.companies);
    this.connected = true;
    this.connection = connection;
    this.#heardAt = performance.now();
    this.notify();
  }

  #lose() {
    this.connected = false;
    this.notify();
  }
}

/** A game that failed can be tried again. @param {Frame} frame */
const isFinal = ({ hall }) => ["FINISHED", "CANCELLED"].includes(hall.status);

/**
 * Resolves when the connection is lost or falls silent, or the game has ended.
 * @param {WebSocket} socket
 * @param {(frame: Frame) => void} hear
 * @returns {Promise<void>}
 */
function listen(socket, hear) {
  return new Promise((resolve) => {
    const leave = () => {
      clearTimeout(watchdog);
      socket.onmessage = socket.onclose = null;
      socket.close();
      resolve();
    };
    let watchdog = setTimeout(leave, SILENCE_MILLIS);
    socket.onclose = leave;
    socket.onmessage = ({ data }) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(leave, SILENCE_MILLIS);
      const frame = JSON.parse(data);
      if (isFinal(frame)) leave();
      hear(frame);
    };
  });
}

/** Whether the server now has something else to say at this address: the seat is gone, or the game is. */
async function hasMoved() {
  const asking = { method: "HEAD", redirect: /** @type {const} */ ("manual"), signal: AbortSignal.timeout(3000) };
  const answer = await fetch(location.href, asking).catch(() => null);
  return answer !== null && (answer.type === "opaqueredirect" || [401, 403, 404].includes(answer.status));
}
