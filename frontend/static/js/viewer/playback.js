/** @import { Viewer } from "./viewer.js" */

export const SPEEDS = [0.5, 1, 2, 4, 8, 16, 64];

const MILLIS = { bid: 550, rush: 200, award: 1800, waitForGame: 60, frame: 30 };
/** The first bids of an auction are shown one by one. After them, each step skips this share of its events so far. */
const BIDS_ONE_BY_ONE = 5;
const RUSH = 0.4;
/** Up to this speed, playback waits for the map's close-up of each sale. */
const FASTEST_THAT_WAITS = 8;

/** Moves a viewer through its game at a pace that a person can follow, however fast the game ran. */
export class Playback {
  playing = false;
  /** Whether it keeps to the newest event instead of its own pace. */
  live = false;
  speed = 1;
  #viewer;
  #timer = 0;
  /** Counts plays and pauses, so that a step that was under way does not carry on after one. */
  #run = 0;

  /** @param {Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
  }

  play() {
    if (this.#viewer.moment.ended) this.#viewer.goTo(1);
    this.resume();
  }

  /** Unlike play, it does not restart a game that is at its end. */
  resume() {
    this.#set(true, false);
  }

  pause() {
    this.#set(false, false);
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  goLive() {
    this.#set(true, true);
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.speed = speed;
    this.#set(this.playing, false);
  }

  /** @param {number} at */
  seek(at) {
    const done = this.#viewer.goTo(at);
    this.pause();
    return done;
  }

  /** @param {1 | -1} direction */
  stepBid(direction) {
    this.#viewer.move(() => this.#stopFrom(this.#viewer.moment.at + direction, direction));
    this.pause();
  }

  /** @param {1 | -1} direction */
  stepAuction(direction) {
    const viewer = this.#viewer;
    viewer.move(async () => {
      const { at } = viewer.moment;
      const ends = viewer.outline.auctions.map((auction) => auction.to);
      return direction > 0 ? (ends.find((to) => to > at) ?? viewer.last) : (ends.findLast((to) => to < at) ?? 1);
    });
    this.pause();
  }

  /**
   * @param {boolean} playing
   * @param {boolean} live
   */
  #set(playing, live) {
    clearTimeout(this.#timer);
    this.playing = playing;
    this.live = live;
    const run = ++this.#run;
    if (playing) this.#viewer.tape.readAhead();
    if (playing) this.#timer = setTimeout(() => this.#tick(run), live ? 0 : MILLIS.rush / this.speed);
    this.#viewer.notify();
  }

  /** @param {number} run */
  async #tick(run) {
    if (!this.live && this.speed <= FASTEST_THAT_WAITS && this.#viewer.isShowingSale()) {
      this.#timer = setTimeout(() => this.#tick(run), MILLIS.waitForGame);
      return;
    }
    const viewer = this.#viewer;
    const began = performance.now();
    let millis = MILLIS.waitForGame;
    viewer.tape.readAhead();
    if (viewer.moment.at < viewer.last) {
      await viewer.move(() => (this.live ? Promise.resolve(viewer.last) : this.#nextStop()));
      if (!this.live) millis = viewer.trouble ? MILLIS.award : this.#dwell();
    }
    if (run !== this.#run) return;
    if (viewer.outline.isOver && viewer.moment.at === viewer.last) this.pause();
    else this.#timer = setTimeout(() => this.#tick(run), millis - (performance.now() - began));
  }

  #dwell() {
    const { auction, bidsSoFar } = this.#viewer.moment;
    const millis = auction?.award ? MILLIS.award : bidsSoFar.bids < BIDS_ONE_BY_ONE ? MILLIS.bid : MILLIS.rush;
    return Math.max(MILLIS.frame, millis / this.speed);
  }

  /** Never skips an award. At a speed where bids would flash by in less than a frame, it shows awards alone. */
  async #nextStop() {
    const { moment, outline, last } = this.#viewer;
    const close = Math.min(last, outline.auctions[moment.closed]?.to ?? last);
    if (MILLIS.bid / this.speed < 1.5 * MILLIS.frame) return close;
    const open = moment.auction && !moment.auction.award ? moment.auction : null;
    const rushing = open && moment.bidsSoFar.bids >= BIDS_ONE_BY_ONE;
    const stride = rushing ? Math.ceil(RUSH * Math.max(1, this.speed / 2) * (moment.at - open.from)) : 1;
    return this.#stopFrom(Math.min(close, moment.at + stride), 1);
  }

  /**
   * The first position from `at` whose last event is neither a pass nor the opening of an auction.
   * @param {number} at
   * @param {1 | -1} direction
   */
  async #stopFrom(at, direction) {
    const { tape, last } = this.#viewer;
    for (; at > 1 && at < last; at += direction) {
      await tape.cover(at);
      if (!["pass", "auction"].includes(tape.event(at - 1)?.type ?? "")) break;
    }
    return at;
  }
}
