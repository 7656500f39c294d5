import { between, reshape, reshapeAll, shape } from "../common/svg.js";
import { clamp, place } from "./country.js";

/** @import { Drawing } from "./rail-map.js" */
/** @typedef {{ centre: L.LatLng, zoom: number }} Shot */

const FLIGHT_MILLIS = 900;
/** The view stands still for so long after a flight, and for longer after someone has moved it by hand. */
const REST_MILLIS = 1200;
const HANDS_OFF_MILLIS = 6000;
/** A link shorter than this share of the view's width is too small to see. */
const TOO_SMALL = 1 / 50;
/** A close-up makes the lot only this many times that long, so that its neighbours stay in view. */
const ENLARGEMENT = 2.5;
/** The view goes back to the whole after so many lots in a row that need no close-up, or for one that is off it. */
const LOTS_BEFORE_LEAVING = 3;
/** A rush is `lots` lots within `millis`. In one, the view flies only to sales, and accepts `leeway` less zoom. */
const RUSH = { lots: 5, millis: 4000, leeway: 0.6 };
/** How long a game waits after a flight to a sale. */
const LOOK_MILLIS = 600;

/** Moves a map's view to lots that are too small to see, and meanwhile shows the whole in a corner. */
export class CloseUp {
  flying = false;
  #map;
  #drawing;
  #whole;
  #onLanding;
  #inset;
  #lotMarks = shape("g", { class: "lot" });
  #window = shape("rect", { class: "window" });
  /** Null while the switch is off. @type {number[] | null} */
  #lot = null;
  #sold = false;
  /** When the last few lots came. @type {number[]} */
  #lotTimes = [];
  #largeLots = 0;
  #isClose = false;
  #landedAt = -Infinity;
  #touchedAt = -Infinity;
  #timer = 0;
  #frame = 0;

  /**
   * @param {L.Map} map
   * @param {Drawing} drawing
   * @param {() => Shot} whole
   * @param {(onWhole: boolean) => void} onLanding
   */
  constructor(map, drawing, whole, onLanding) {
    this.#map = map;
    this.#drawing = drawing;
    this.#whole = whole;
    this.#onLanding = onLanding;
    this.#inset = insetOf(drawing);
    this.#inset.append(this.#window, this.#lotMarks);
    map.getContainer().append(this.#inset);
    map.on("moveend", () => this.#drawInset());
    map.on("mousedown drag", () => this.#yield());
    for (const event of ["wheel", "touchstart"]) L.DomEvent.on(map.getContainer(), event, this.#yield, this);
  }

  /** Whether a sale is being brought into view, which the game should wait for. */
  get isShowingSale() {
    return this.#sold && (this.flying || performance.now() < this.#landedAt + LOOK_MILLIS);
  }

  /**
   * @param {number[] | null} lot its links; none between lots, and null to switch off
   * @param {boolean} sold
   */
  show(lot, sold) {
    const isNew = JSON.stringify(lot) !== JSON.stringify(this.#lot);
    if (!isNew && sold === this.#sold) return;
    if (!lot || !this.#lot) this.#landedAt = this.#touchedAt = -Infinity;
    this.#lot = lot;
    this.#sold = sold;
    if (isNew && lot?.length) {
      this.#largeLots = this.#isLegible(lot, this.#whole().zoom) ? this.#largeLots + 1 : 0;
      this.#lotTimes = [...this.#lotTimes, performance.now()].slice(-RUSH.lots);
    }
    this.#drawInset();
    this.#consider();
  }

  remove() {
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    for (const event of ["wheel", "touchstart"]) L.DomEvent.off(this.#map.getContainer(), event, this.#yield, this);
    this.#inset.remove();
  }

  #yield() {
    this.#touchedAt = performance.now();
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    if (this.flying) this.#land(false);
  }

  /** Lots that lead while the view moves or rests are passed over, so a bidding war cannot shake it. */
  #consider() {
    clearTimeout(this.#timer);
    const lot = this.#lot;
    if (this.flying || lot?.length === 0) return;
    if (!lot) return this.#isClose ? this.#fly(this.#whole(), true) : undefined;
    const now = performance.now();
    if (now < this.#touchedAt + HANDS_OFF_MILLIS) return;
    // Checks again later, because a rest or a rush may end while the lot stays the same.
    this.#timer = setTimeout(() => this.#consider(), LOOK_MILLIS);
    if (!this.#sold && now < this.#landedAt + REST_MILLIS) return;

    const rush = this.#lotTimes.length === RUSH.lots && now < this.#lotTimes[0] + RUSH.millis;
    const leeway = rush ? RUSH.leeway : 0;
    const seen = this.#map.getBounds().pad(-0.06).contains(this.#boundsOf(lot));
    if (this.#isLegible(lot, this.#whole().zoom + leeway)) {
      if (this.#isClose && (!seen || this.#largeLots >= LOTS_BEFORE_LEAVING)) this.#fly(this.#whole(), true);
    } else if ((this.#sold || !rush) && !(seen && this.#isLegible(lot, this.#map.getZoom() + leeway))) {
      this.#fly({ centre: this.#boundsOf(lot).getCenter(), zoom: this.#zoomFor(lot) }, false);
    }
  }

  /** @param {number[]} lot */
  #boundsOf(lot) {
    const { towns, links } = this.#drawing;
    return L.latLngBounds(lot.flatMap((link) => [place(towns[links[link].a]), place(towns[links[link].b])]));
  }

  /** The zoom that makes the lot's shorter link easy to see, as long as the whole lot fits. @param {number[]} lot */
  #zoomFor(lot) {
    const lengths = lot.map((link) => this.#drawing.links[link].km);
    const { x, y } = this.#map.getSize();
    const wanted = (ENLARGEMENT * TOO_SMALL * Math.max(x, 800)) / Math.min(...lengths);
    const fitting = (0.7 * Math.min(x, y)) / lengths.reduce((sum, km) => sum + km);
    return Math.min(Math.log2(Math.min(wanted, fitting)), this.#map.getMaxZoom());
  }

  /**
   * @param {number[]} lot
   * @param {number} zoom
   */
  #isLegible(lot, zoom) {
    return zoom >= this.#zoomFor(lot) - Math.log2(ENLARGEMENT);
  }

  /**
   * Leaflet's own flight stretches the old picture, which blurs it and leaves its edges empty.
   * @param {Shot} to
   * @param {boolean} toWhole
   */
  #fly(to, toWhole) {
    const map = this.#map;
    const from = { centre: map.getCenter(), zoom: map.getZoom() };
    const [fromKm, toKm] = [from, to].map(({ zoom }) => map.getSize().x / 2 ** zoom);
    // Between two far close-ups the view widens on the way, so that the eye can follow.
    const rise = Math.max(0, map.distance(from.centre, to.centre) - Math.max(fromKm, toKm) / 2);
    const began = performance.now() - (matchMedia("(prefers-reduced-motion: reduce)").matches ? FLIGHT_MILLIS : 0);
    const step = () => {
      const time = clamp((performance.now() - began) / FLIGHT_MILLIS, 0, 1);
      const part = (1 - Math.cos(Math.PI * time)) / 2;
      /** @type {(start: number, end: number) => number} */
      const mix = (start, end) => start + part * (end - start);
      const zoom = Math.log2(map.getSize().x / (mix(fromKm, toKm) + rise * Math.sin(Math.PI * part)));
      map.setView([mix(from.centre.lat, to.centre.lat), mix(from.centre.lng, to.centre.lng)], zoom, { animate: false });
      if (time < 1) {
        this.#frame = requestAnimationFrame(step);
      } else {
        this.#landedAt = performance.now();
        this.#land(toWhole);
        this.#consider();
      }
    };
    this.flying = this.#isClose = true;
    map.getContainer().classList.add("flying");
    step();
  }

  /** @param {boolean} onWhole */
  #land(onWhole) {
    this.flying = false;
    this.#isClose = !onWhole;
    this.#map.getContainer().classList.remove("flying");
    this.#drawInset();
    this.#onLanding(onWhole);
  }

  #drawInset() {
    this.#inset.classList.toggle("shown", this.#isClose);
    if (!this.#isClose) return;
    const { towns, links } = this.#drawing;
    const view = this.#map.getBounds();
    const [width, height] = [view.getEast() - view.getWest(), view.getNorth() - view.getSouth()];
    reshape(this.#window, { x: view.getWest(), y: -view.getNorth(), width, height });
    const marks = (this.#lot ?? []).map((link) => between(towns[links[link].a], towns[links[link].b]));
    reshapeAll(this.#lotMarks, "line", marks);
  }
}

/** The whole network, small. @param {Drawing} drawing */
function insetOf({ towns, links }) {
  const all = L.bounds(towns.map(({ x, y }) => L.point(x, y)));
  const margin = 0.06 * Math.max(all.getSize().x, all.getSize().y);
  const [corner, size] = [all.getTopLeft().subtract([margin, margin]), all.getSize().add([2 * margin, 2 * margin])];
  const d = links.map(({ a, b }) => `M${towns[a].x} ${towns[a].y}L${towns[b].x} ${towns[b].y}`).join("");
  const viewBox = `${corner.x} ${corner.y} ${size.x} ${size.y}`;
  return shape("svg", { class: "inset", viewBox, "aria-hidden": "true" }, shape("path", { d }));
}
