import { element, facts } from "../common/dom.js";
import { count, km, money } from "../common/format.js";
import { RailMap } from "../map/rail-map.js";

/** @import { Drawing } from "../map/rail-map.js" */
/** @typedef {{ passengers: number, minimumBid: number, likelyWorth: number }} LinkFigures */
/** @typedef {{ a: number, b: number, travellers: number, fare: number | null }} Journey */

/**
 * @typedef {object} Survey the server's MapSurvey
 * @property {Drawing} drawing
 * @property {number} tenYearRevenue
 * @property {{ companies: number, lira: number }[]} budgets
 * @property {LinkFigures[]} links
 * @property {Journey[]} busiestJourneys
 */

/**
 * Each value against the largest, by square root, so that a few giants do not flatten the rest.
 * @param {number[]} values
 */
function relative(values) {
  const most = Math.max(...values) || 1;
  return values.map((value) => Math.sqrt(value / most));
}

/** A map before any game: towns are sized by their travellers, and links by their passengers. */
export class TrafficMap {
  /** @type {RailMap} */
  #map;
  #traffic;

  /**
   * @param {HTMLElement} container
   * @param {Survey} survey
   */
  constructor(container, { drawing, links }) {
    const mean = drawing.towns.reduce((sum, town) => sum + town.travellers, 0) / drawing.towns.length || 1;
    this.#traffic = relative(links.map((link) => link.passengers));
    this.#map = new RailMap(container, drawing, {
      townSize: (town) => Math.min(0.55 + 0.55 * Math.sqrt(drawing.towns[town].travellers / mean), 2.2),
      townTooltip: (town) =>
        tooltip(drawing.towns[town].name, [["Travellers a year", count(drawing.towns[town].travellers)]]),
      linkTooltip: (link) =>
        tooltip(this.linkName(link), [
          ["Length", km(drawing.links[link].km)],
          ["Passengers a year", count(links[link].passengers)],
          ["Minimum bid", money(links[link].minimumBid)],
          ["Likely worth", money(links[link].likelyWorth)],
        ]),
      onGround: () => this.pick([]),
    });
    this.pick([]);
  }

  /**
   * Makes towns stand out, and perhaps a link.
   * @param {number[]} towns
   * @param {number} [picked]
   */
  pick(towns, picked) {
    this.#map.markTowns(towns);
    this.#map.paint((link) => ({
      classes: link === picked ? "picked" : "traffic",
      width: 0.2 + 1.2 * this.#traffic[link],
      halo: link === picked ? "picked" : undefined,
    }));
  }

  /** @param {number} link */
  linkName(link) {
    return this.#map.linkName(link);
  }

  remove() {
    this.#map.remove();
  }
}

/**
 * @param {string} title
 * @param {[string, Node | string][]} figures
 */
const tooltip = (title, figures) => element("div", {}, element("b", {}, title), facts(figures));
