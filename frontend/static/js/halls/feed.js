import { plural } from "../common/format.js";
import { STATE } from "../viewer/moment.js";
import { Names } from "../viewer/names.js";

/** @import { Drawing } from "../map/rail-map.js" */
/** @import { Bidding, Frame } from "./types.js" */

/** The server sends a frame at least every four seconds. A phone that changes network gets no close event. */
const SILENCE_MILLIS = 10_000;
/** When a phone is unlocked or back online, a connection that has been silent this long is replaced. */
const WAKING_SILENCE_MILLIS = 5000;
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
          const woke = await listen(connect(), (frame) => {
            feed ??= new Feed(drawing, frame);
            feed.#hear(frame, connection);
            resolve(feed);
          });
          if (feed && isFinal(feed.frame)) return;
          if (feed) feed.#lose();
          if (woke) continue;
          if (await hasMoved()) return location.reload();
          await pauseUnlessWoken(RETRY_MILLIS * (1 + Math.random()));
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

  /** Who owns each link. A branch has owners before its bidding opens. */
  get owners() {
    if (this.bidding) return this.bidding.owners;
    const sales = this.hall.pastSales;
    return this.drawing.links.map((_, link) => sales.find(({ links }) => links.includes(link))?.company ?? STATE);
  }

  /** One sentence once the game has finished, or "". */
  get whyEnded() {
    if (this.hall.status !== "FINISHED" || !this.bidding) return "";
    const unsold = `${plural(this.owners.filter((owner) => owner === STATE).length, "link")} unsold`;
    return {
      SOLD_OUT: "Every link is sold.",
      AGREED: `Nobody bid, and the players agreed to stop with ${unsold}.`,
      TIME_UP: `The countdown ran out with no bid, which ends a game. That leaves ${unsold}.`,
      NOBODY_COULD_BID: `No player could buy what was left, and no bot bid. That leaves ${unsold}.`,
      OTHER: `An auction had no bid, which ends a game. That leaves ${unsold}.`,
    }[this.bidding.ended ?? "OTHER"];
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

/** FAILED is not final, because a failed game can be tried again. @param {Frame} frame */
const isFinal = ({ hall }) => ["FINISHED", "CANCELLED"].includes(hall.status);

/**
 * Calls back when a phone is unlocked, or finds the network again.
 * @param {() => void} woken
 * @returns {() => void} stops listening
 */
function onWaking(woken) {
  const stop = new AbortController();
  const { signal } = stop;
  document.addEventListener("visibilitychange", () => document.hidden || woken(), { signal });
  addEventListener("pageshow", woken, { signal });
  addEventListener("online", woken, { signal });
  return () => stop.abort();
}

/**
 * @param {number} millis
 * @returns {Promise<void>}
 */
function pauseUnlessWoken(millis) {
  return new Promise((resolve) => {
    const goOn = () => {
      clearTimeout(timer);
      stopListening();
      resolve();
    };
    const timer = setTimeout(goOn, millis);
    const stopListening = onWaking(goOn);
  });
}

/**
 * Resolves when the connection is lost or falls silent, or the game has ended.
 * @param {WebSocket} socket
 * @param {(frame: Frame) => void} hear
 * @returns {Promise<boolean>} whether the page has just woken, and should connect again at once
 */
function listen(socket, hear) {
  return new Promise((resolve) => {
    const leave = (woke = false) => {
      clearTimeout(watchdog);
      stopListening();
      socket.onmessage = socket.onclose = null;
      socket.close();
      resolve(woke);
    };
    // Unlike timers and performance.now(), the date goes on while a phone sleeps.
    let heardAt = Date.now();
    const stopListening = onWaking(() => Date.now() - heardAt > WAKING_SILENCE_MILLIS && leave(true));
    let watchdog = setTimeout(() => leave(), SILENCE_MILLIS);
    socket.onclose = () => leave();
    socket.onmessage = ({ data }) => {
      heardAt = Date.now();
      clearTimeout(watchdog);
      watchdog = setTimeout(() => leave(), SILENCE_MILLIS);
      const frame = JSON.parse(data);
      if (isFinal(frame)) leave();
      hear(frame);
    };
  });
}

/** Whether this page's address now redirects or is refused, because the seat or the game is gone. */
async function hasMoved() {
  const asking = { method: "HEAD", redirect: /** @type {const} */ ("manual"), signal: AbortSignal.timeout(3000) };
  const answer = await fetch(location.href, asking).catch(() => null);
  return answer !== null && (answer.type === "opaqueredirect" || [401, 403, 404].includes(answer.status));
}
