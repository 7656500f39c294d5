import { element, fill, find } from "../common/dom.js";
import { parallelGroups } from "../map/lanes.js";
import { STATE } from "../viewer/moment.js";
import { meet } from "./lots.js";

/** @import { Feed } from "../halls/feed.js" */
/** @import { Memory } from "./memory.js" */

/**
 * The lot that a player has in mind, chosen on the map or from a list, for as long as it is for sale. Until they choose,
 * it is the lot in the lead, which is the one about to be sold.
 */
export class LotPicker {
  /** @type {number[]} */
  #chosen;
  #feed;
  #memory;
  #onPick;
  /** @type {string[]} */
  #labels = [];
  #list = find("#lot", HTMLSelectElement);
  #listed = "";

  /**
   * @param {Feed} feed
   * @param {Memory<number[]>} memory
   * @param {(refusal: string) => void} onPick called when the player has tried to change it
   */
  constructor(feed, memory, onPick) {
    this.#feed = feed;
    this.#memory = memory;
    this.#onPick = onPick;
    this.#chosen = memory.read() ?? [];
    for (const group of parallelGroups(feed.drawing.links)) {
      group.forEach((link, i) => (this.#labels[link] = feed.names.lot([link]) + (i > 0 ? ` (${i + 1})` : "")));
    }
    this.#list.addEventListener("change", () => this.pick(this.#list.value.split(",").filter(Boolean).map(Number)));
  }

  /** What the player chose, unless any of it has been sold since. */
  get chosen() {
    return this.#chosen.every((link) => this.#ownerOf(link) === STATE) ? this.#chosen : [];
  }

  get links() {
    return this.chosen.length > 0 ? this.chosen : (this.#feed.leader?.links ?? []);
  }

  /** A link that meets the chosen one makes a pair, and a second tap unselects a link. @param {number} link */
  tap(link) {
    const { chosen } = this;
    const owner = this.#ownerOf(link);
    if (owner !== STATE) {
      const mine = owner === this.#feed.frame.you?.company;
      this.#onPick(`${this.#labels[link]} is ${mine ? "yours" : `sold to ${this.#feed.names.owner(owner)}`} already.`);
    } else if (chosen.includes(link)) this.pick(chosen.filter((each) => each !== link));
    else this.pick(chosen.length === 1 && meet(this.#feed.drawing, chosen[0], link) ? [chosen[0], link] : [link]);
  }

  /** @param {number[]} links none, to follow the lead */
  pick(links) {
    this.keep(links);
    this.#onPick("");
  }

  /** @param {number[]} links they stay chosen when another lot takes the lead */
  keep(links) {
    this.#chosen = links;
    this.#memory.write(links);
  }

  /** Lists the pairs that the lot can be part of, and every unsold link. */
  draw() {
    const { links } = this;
    const { names, drawing, bidding } = this.#feed;
    // A list that is open stays as it is while bids come in.
    if (this.#listed === `${links} ${bidding?.owners}`) return;
    this.#listed = `${links} ${bidding?.owners}`;
    const unsold = [...this.#labels.keys()].filter((link) => this.#ownerOf(link) === STATE);
    unsold.sort((a, b) => this.#labels[a].localeCompare(this.#labels[b]));
    const pairs = unsold
      .filter((link) => links.length > 0 && meet(drawing, links[0], link))
      .map((link) => element("option", { value: `${links[0]},${link}` }, names.lot([links[0], link])));
    fill(
      this.#list,
      links.length === 0 && element("option", { value: "" }, "Tap a link on the map"),
      pairs.length > 0 && element("optgroup", { label: "Pairs" }, ...pairs),
      element(
        "optgroup",
        { label: "Links" },
        ...unsold.map((link) => element("option", { value: link }, this.#labels[link])),
      ),
    );
    this.#list.value = String(links);
  }

  /** @param {number} link */
  #ownerOf(link) {
    return this.#feed.bidding?.owners[link] ?? STATE;
  }
}
