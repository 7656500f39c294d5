import { fetchJson, messageOf } from "../common/api.js";
import { Lookups } from "./lookups.js";
import { momentAt } from "./moment.js";
import { Names } from "./names.js";
import { Outline } from "./outline.js";
import { giveText, noSelection, withGift } from "./selection.js";
import { Tape } from "./tape.js";

/** @import { Drawing } from "../map/rail-map.js" */
/** @import { Selection } from "./selection.js" */
/** @import { Earnings, Trip } from "./types.js" */

const POLL_MILLIS = 2000;

/** One game, live or past, at one position. The parts of the page watch it and draw what it holds. */
export class Viewer {
  selection = noSelection();
  /** What last went wrong in talking to the server, until something goes right. */
  trouble = "";
  /** Whether the map is still bringing the last sale into view. */
  isShowingSale = () => false;
  /** @type {(() => void)[]} */
  #watchers = [];
  /** Tasks that use the tape are queued, because it allows only one at a time. */
  #queue = Promise.resolve();
  #waiting = 0;
  #target = 1;
  #refreshing = false;
  #newsSince = false;
  #poll;

  /**
   * @param {Outline} outline
   * @param {Drawing} drawing
   */
  constructor(outline, drawing) {
    const { id, companies } = outline.game;
    this.outline = outline;
    this.drawing = drawing;
    this.names = new Names(drawing, companies);
    this.tape = new Tape(
      id,
      (bid) => bid.amount / this.km(bid.links),
      (attempt) => this.#heard(attempt),
    );
    this.lookups = new Lookups(`/api/viewer/${id}`, (error) => this.#report(error));
    this.moment = momentAt(1, outline, this.tape, drawing.links.length);
    this.#poll = setInterval(() => {
      this.lookups.forgetFailures();
      if (!outline.isOver || this.trouble) this.#refresh();
    }, POLL_MILLIS);
  }

  /** @param {string} id */
  static async open(id) {
    const [outline, drawing] = await Promise.all([Outline.load(id), fetchJson(`/api/viewer/${id}/drawing`)]);
    return new Viewer(outline, drawing);
  }

  /** The furthest position that can be shown. The stream may be ahead of the outline, up to the next award or foul. */
  get last() {
    let last = Math.max(1, this.outline.game.events);
    if (this.outline.game.events === 0) return last;
    while (["bid", "pass", "auction"].includes(this.tape.event(last)?.type ?? "")) last++;
    return last;
  }

  get busy() {
    return this.#waiting > 0 || this.lookups.busy;
  }

  /** @param {number[]} links */
  km(links) {
    return links.reduce((sum, link) => sum + this.drawing.links[link].km, 0);
  }

  /** Who owns each link, with the what-if's changes. */
  get owners() {
    return this.moment.owners.map((owner, link) => this.selection.give.get(link) ?? owner);
  }

  /** The query that tells the server which ownership is shown. It changes only with an award or a what-if. */
  get ownershipQuery() {
    return { at: this.moment.sales.at(-1)?.to ?? 1, give: giveText(this.selection.give) };
  }

  /** @returns {Earnings | undefined} */
  get earnings() {
    return this.lookups.get("revenue", this.ownershipQuery);
  }

  /** @returns {Trip | undefined} the journey that is picked, once the server has answered */
  get trip() {
    const { tab, from, to } = this.selection;
    if (tab !== "journey" || from === null || to === null || from === to) return undefined;
    return this.lookups.get("journey", { ...this.ownershipQuery, from, to });
  }

  /** @param {() => void} draw called now and after every change */
  watch(draw) {
    this.#watchers.push(draw);
    draw();
  }

  notify() {
    for (const draw of this.#watchers) draw();
  }

  /** @param {Partial<Selection>} changes */
  select(changes) {
    this.selection = { ...this.selection, ...changes };
    this.notify();
  }

  /**
   * Gives a link away in the what-if, or takes the same gift back.
   * @param {number} link
   * @param {number} owner
   */
  giveLink(link, owner) {
    const isGift = this.selection.give.get(link) !== owner && this.moment.owners[link] !== owner;
    this.select(withGift(this.selection, link, isGift ? owner : undefined));
  }

  /** Of several quick jumps, as in a drag, only the last is made. @param {number} at */
  goTo(at) {
    this.#target = at;
    return this.move(async () => (this.#target === at ? at : this.moment.at));
  }

  /** @param {() => Promise<number>} choose runs when earlier moves are done, and gives the position to show */
  move(choose) {
    this.#waiting++;
    this.#queue = this.#queue.then(async () => {
      let trouble;
      try {
        const at = Math.max(1, Math.min(await choose(), this.last));
        await this.tape.cover(at);
        this.moment = momentAt(at, this.outline, this.tape, this.drawing.links.length);
      } catch (error) {
        trouble = messageOf(error);
      }
      this.#waiting--;
      if (trouble) this.#report(trouble);
      else this.notify();
    });
    return this.#queue;
  }

  close() {
    clearInterval(this.#poll);
    this.#watchers = [];
    this.tape.close();
  }

  /** @param {number} [attempt] */
  #heard(attempt) {
    const { game, isOver } = this.outline;
    const beyondOutline = this.tape.end > this.last || attempt !== game.attempt;
    if (!isOver && beyondOutline) this.#refresh();
    else if (!isOver) this.notify();
  }

  async #refresh() {
    this.#newsSince = this.#refreshing;
    if (this.#refreshing) return;
    this.#refreshing = true;
    const error = await this.outline.refresh().then(() => undefined, messageOf);
    this.#refreshing = false;
    this.#report(error);
    if (this.#newsSince) this.#refresh();
  }

  /** @param {string} [error] */
  #report(error) {
    this.trouble = error ?? "";
    this.notify();
  }
}

/**
 * Wraps a drawing function so that it runs only when what it shows has changed. Redrawing takes away focus and hover.
 * @param {() => unknown[]} inputs
 * @param {() => void} draw
 */
export function whenChanged(inputs, draw) {
  /** @type {unknown[] | undefined} */
  let drawn;
  return () => {
    const now = inputs();
    if (drawn && now.every((value, i) => value === drawn?.[i])) return;
    drawn = now;
    draw();
  };
}
