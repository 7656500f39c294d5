import { element, fill, find } from "../common/dom.js";
import { parallelGroups } from "../map/lanes.js";
import { STATE } from "../viewer/moment.js";
import { whenChanged } from "../viewer/viewer.js";

/** @import { Feed } from "./feed.js" */

/** The lot that a player has in mind, chosen on the map or from two lists. It lasts for as long as it is for sale. */
export class LotPicker {
  /** @type {number[]} */
  links = [];
  #feed;
  #onPick;
  /** @type {string[]} */
  #labels = [];
  #first = find("#first-link", HTMLSelectElement);
  #second = find("#second-link", HTMLSelectElement);

  /**
   * @param {Feed} feed
   * @param {(refusal: string) => void} onPick called when the player has tried to change it
   */
  constructor(feed, onPick) {
    this.#feed = feed;
    this.#onPick = onPick;
    for (const group of parallelGroups(feed.drawing.links)) {
      group.forEach((link, i) => (this.#labels[link] = feed.names.lot([link]) + (i > 0 ? ` (${i + 1})` : "")));
    }
    this.links = feed.frame.you?.order?.lot ?? [];
    const valueOf = (/** @type {HTMLSelectElement} */ list) => (list.value ? [Number(list.value)] : []);
    this.#first.addEventListener("change", () => this.#pick(valueOf(this.#first)));
    this.#second.addEventListener("change", () => this.#pick([this.links[0], ...valueOf(this.#second)]));
    feed.watch(
      whenChanged(
        () => [String(feed.bidding?.owners)],
        () => this.#listUnsold(),
      ),
    );
  }

  /** A link that meets the chosen one makes a pair, and a second tap lets a link go. @param {number} link */
  tap(link) {
    const { links } = this;
    const owner = this.#ownerOf(link);
    if (owner !== STATE) {
      const mine = owner === this.#feed.frame.you?.company;
      this.#onPick(`${this.#labels[link]} is ${mine ? "yours" : `sold to ${this.#feed.names.owner(owner)}`} already.`);
    } else if (links.includes(link)) this.#pick(links.filter((each) => each !== link));
    else this.#pick(links.length === 1 && this.#meet(links[0], link) ? [links[0], link] : [link]);
  }

  /** @param {number[]} links */
  #pick(links) {
    this.links = links;
    this.#showChoice();
    this.#onPick("");
  }

  #listUnsold() {
    this.links = this.links.filter((link) => this.#ownerOf(link) === STATE);
    fill(this.#first, ...this.#options("Tap a link", () => true));
    this.#showChoice();
  }

  #showChoice() {
    const [first, second] = this.links;
    const partners = (/** @type {number} */ link) => first !== undefined && this.#meet(first, link);
    fill(this.#second, ...this.#options("No second link", partners));
    this.#first.value = String(first ?? "");
    this.#second.value = String(second ?? "");
    this.#second.disabled = this.#second.length === 1;
  }

  /**
   * @param {string} none
   * @param {(link: number) => boolean} fits
   */
  #options(none, fits) {
    const links = [...this.#labels.keys()].filter((link) => this.#ownerOf(link) === STATE && fits(link));
    links.sort((a, b) => this.#labels[a].localeCompare(this.#labels[b]));
    const options = links.map((link) => element("option", { value: link }, this.#labels[link]));
    return [element("option", { value: "" }, none), ...options];
  }

  /** @param {number} link */
  #ownerOf(link) {
    return this.#feed.bidding?.owners[link] ?? STATE;
  }

  /**
   * @param {number} one
   * @param {number} other
   */
  #meet(one, other) {
    const { links } = this.#feed.drawing;
    return new Set([links[one].a, links[one].b, links[other].a, links[other].b]).size === 3;
  }
}
