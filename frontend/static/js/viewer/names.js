import { colourClasses } from "../common/colours.js";
import { element } from "../common/dom.js";
import { STATE } from "./moment.js";

/** @import { Drawing } from "../map/rail-map.js" */
/** @import { Company } from "./types.js" */

/** How the page writes and colours a game's owners, links and lots. */
export class Names {
  #drawing;
  #companies;

  /**
   * @param {Drawing} drawing
   * @param {Pick<Company, "label" | "colour">[]} companies
   */
  constructor(drawing, companies) {
    this.#drawing = drawing;
    this.#companies = companies;
  }

  /** @param {number} owner */
  owner(owner) {
    return owner === STATE ? "the state" : this.#companies[owner].label;
  }

  /** @param {number} owner */
  classes(owner) {
    return owner === STATE ? "state" : colourClasses(this.#companies[owner].colour);
  }

  /** @param {number} owner */
  badge(owner) {
    return element("span", { class: `company ${this.classes(owner)}` }, this.owner(owner));
  }

  /** @param {number} town */
  town(town) {
    return this.#drawing.towns[town].name;
  }

  /** A pair reads as one line through the town where its links meet. @param {number[]} links */
  lot(links) {
    const [first, second] = links.map((link) => this.#drawing.links[link]);
    if (!second) return `${this.town(first.a)}–${this.town(first.b)}`;
    const middle = [second.a, second.b].includes(first.a) ? first.a : first.b;
    return [first.a + first.b - middle, middle, second.a + second.b - middle].map((town) => this.town(town)).join("–");
  }
}
