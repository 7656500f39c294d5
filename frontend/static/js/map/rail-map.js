import { element, fill } from "../common/dom.js";
import { CloseUp } from "./close-up.js";
import { clamp, COUNTRY, countryBounds, openCountry, openingBounds, place, showWhole, wholeZoom } from "./country.js";
import { lanes, parallelGroups } from "./lanes.js";
import { townNames } from "./town-names.js";

/** @typedef {{ name: string, x: number, y: number, travellers: number }} DrawnTown */
/** @typedef {{ a: number, b: number, km: number }} DrawnLink */
/** @typedef {{ name: string, towns: DrawnTown[], links: DrawnLink[] }} Drawing the server's MapDrawing */

/**
 * @typedef {object} LinkLook
 * @property {string} classes its colour (see theme.css), and "dim" to fade it
 * @property {number} width 1 is an ordinary strong line
 * @property {boolean} [toScale] keeps that width beside parallel links, where lines are otherwise thinned
 * @property {string} [halo] the classes of a glow beneath it
 */

/**
 * Tooltips are nodes, because Leaflet would read a string as markup.
 * @typedef {object} Options
 * @property {(link: number) => HTMLElement} [linkTooltip]
 * @property {(town: number) => HTMLElement} [townTooltip]
 * @property {(link: number) => void} [onLink]
 * @property {(town: number) => void} [onTown]
 * @property {() => void} [onGround]
 * @property {number} [nearMiss] a click on the ground within so many pixels of a link is on the nearest
 * @property {boolean} [keyboard] false leaves the arrow keys to the page
 * @property {(town: number) => number} [townSize] 1 is an ordinary dot
 */

/** The country as a transit map. It knows towns and links, and nothing of games. */
export class RailMap {
  #map;
  #drawing;
  #options;
  #bounds;
  #groups;
  #typicalKm;
  #lines;
  #reaches;
  #dots;
  #labels;
  /** @type {Map<number, L.Polyline>} */
  #halos = new Map();
  /** @type {CloseUp | undefined} */
  #closeUp;
  #lineWidth = 1;
  /** A page for a lecture hall asks for stronger lines, with --boldness. */
  #boldness = 1;
  #fitted = true;
  #observer = new ResizeObserver(() => this.#resized());
  /** @type {LinkLook[]} */
  #looks;
  /** @type {number[]} */
  #marked = [];

  /**
   * @param {HTMLElement} container it needs a size of its own
   * @param {Drawing} drawing
   * @param {Options} [options]
   */
  constructor(container, drawing, options = {}) {
    this.#drawing = drawing;
    this.#options = options;
    this.#groups = parallelGroups(drawing.links);
    this.#typicalKm = drawing.links.map((link) => link.km).sort((a, b) => a - b)[drawing.links.length >> 1];
    this.#looks = drawing.links.map(() => ({ classes: "", width: 0.7 }));

    const map = openCountry(container, { keyboard: options.keyboard ?? true });
    this.#map = map;
    this.#bounds = openingBounds(drawing.towns);
    this.#fit();
    ["country", "halos", "links", "towns", "labels"].forEach((name, level) => {
      map.createPane(name).style.zIndex = String(401 + level);
    });
    this.#labels = /** @type {HTMLElement} */ (map.getPane("labels"));
    L.rectangle(countryBounds(), { className: "country", pane: "country", interactive: false }).addTo(map);
    this.#lines = drawing.links.map(() => L.polyline([], { pane: "links", interactive: false }).addTo(map));
    this.#reaches = drawing.links.map((_, link) => this.#addReach(link));
    this.#dots = drawing.towns.map((_, town) => this.#addDot(town));

    map.on("click", ({ layerPoint }) => this.#clickGround(layerPoint));
    map.on("zoomend", () => this.#layOut());
    map.on("moveend", () => this.#closeUp?.flying || this.#label());
    map.on("dragstart zoomstart", () => (this.#fitted = false));
    this.#layOut();
    this.#label();
    this.#observer.observe(container);
  }

  /** @param {(link: number) => LinkLook} lookOf */
  paint(lookOf) {
    const before = this.#looks;
    this.#looks = this.#drawing.links.map((_, link) => lookOf(link));
    const changed = (/** @type {number} */ link) => JSON.stringify(before[link]) !== JSON.stringify(this.#looks[link]);
    this.#drawLinks(this.#groups.filter((group) => group.some(changed)));
  }

  /** @param {number[]} towns to fill in, and to label before all others */
  markTowns(towns) {
    if (String(towns) === String(this.#marked)) return;
    this.#marked = towns;
    this.#drawTowns();
    this.#label();
  }

  get isShowingSale() {
    return this.#closeUp?.isShowingSale ?? false;
  }

  /**
   * @param {number[] | null} lot the links to bring into view if they are too small to see; null for the whole
   * @param {boolean} sold
   */
  keepInView(lot, sold) {
    if (!lot && !this.#closeUp) return;
    this.#closeUp ??= new CloseUp(
      this.#map,
      this.#drawing,
      () => ({ centre: this.#bounds.getCenter(), zoom: wholeZoom(this.#map, this.#bounds, this.#drawing.towns) }),
      (onWhole) => {
        this.#fitted = onWhole;
        this.#label();
      },
    );
    this.#closeUp.show(lot, sold);
  }

  /**
   * The same picture in a container of another size: the whole, or at least the part that is in view here.
   * @param {HTMLElement} container
   */
  copyTo(container) {
    const copy = new RailMap(container, this.#drawing, { townSize: this.#options.townSize, keyboard: false });
    if (!this.#fitted)
      copy.#map.setMinZoom(-30).setMaxZoom(Infinity).fitBounds(this.#map.getBounds(), { animate: false });
    copy.paint((link) => this.#looks[link]);
    copy.markTowns(this.#marked);
    return copy;
  }

  remove() {
    this.#closeUp?.remove();
    this.#map.remove();
    this.#observer.disconnect();
  }

  /** @param {number} link */
  linkName(link) {
    const { towns, links } = this.#drawing;
    return `${towns[links[link].a].name}–${towns[links[link].b].name}`;
  }

  /** A wide, unseen line that makes a thin link easy to point at. @param {number} link */
  #addReach(link) {
    const { linkTooltip = () => element("b", {}, this.linkName(link)), onLink } = this.#options;
    const reach = L.polyline([], { className: "reach", pane: "links", bubblingMouseEvents: false }).addTo(this.#map);
    reach.getElement()?.setAttribute("data-reach", String(link));
    return reach.bindTooltip(() => linkTooltip(link), { sticky: true, opacity: 1 }).on("click", () => onLink?.(link));
  }

  /** @param {number} town */
  #addDot(town) {
    const drawn = this.#drawing.towns[town];
    const { townTooltip = () => element("b", {}, drawn.name), onTown } = this.#options;
    const dot = L.circleMarker(place(drawn), {
      radius: 1,
      className: "town",
      pane: "towns",
      bubblingMouseEvents: false,
    });
    dot.addTo(this.#map).getElement()?.setAttribute("data-town", String(town));
    return dot.bindTooltip(() => townTooltip(town), { opacity: 1 }).on("click", () => onTown?.(town));
  }

  /** @param {L.Point} point */
  #clickGround(point) {
    const { nearMiss, onLink, onGround } = this.#options;
    const distances = (nearMiss ? this.#lines : []).map(
      (line) => line.closestLayerPoint(point)?.distanceTo(point) ?? Infinity,
    );
    const least = Math.min(...distances);
    if (least <= (nearMiss ?? 0)) onLink?.(distances.indexOf(least));
    else onGround?.();
  }

  #fit() {
    showWhole(this.#map, this.#bounds, this.#drawing.towns);
    this.#fitted = true;
  }

  #resized() {
    const { clientWidth, clientHeight } = this.#map.getContainer();
    if (clientHeight === 0 || this.#map.getSize().equals([clientWidth, clientHeight])) return;
    const zoom = this.#map.getZoom();
    this.#map.invalidateSize({ animate: false });
    if (this.#fitted) this.#fit();
    if (this.#map.getZoom() !== zoom) return;
    // Presenter mode changes the boldness, even where the zoom stays.
    this.#layOut();
    this.#label();
  }

  /** Lines are as strong as the screen is large, but never so wide that short links turn into blobs. */
  #layOut() {
    const typicalPixels = this.#typicalKm * 2 ** this.#map.getZoom();
    const room = Math.min(this.#map.getSize().x / COUNTRY.width, this.#map.getSize().y / COUNTRY.height);
    this.#boldness = Number(getComputedStyle(this.#map.getContainer()).getPropertyValue("--boldness")) || 1;
    const usual = Math.min(Math.sqrt(typicalPixels) * 0.95, 2.5 + 5.5 * room, 11);
    this.#lineWidth = Math.max(1.5 * this.#boldness, Math.min(this.#boldness * usual, typicalPixels / 2.2));
    this.#map.getContainer().style.setProperty("--line-width", `${this.#lineWidth}px`);
    this.#drawLinks(this.#groups);
    this.#drawTowns();
  }

  /** @param {number[][]} groups of parallel links */
  #drawLinks(groups) {
    for (const group of groups) {
      const { a, b } = this.#drawing.links[group[0]];
      const [from, to] = [a, b].map((town) => this.#map.project(place(this.#drawing.towns[town])));
      const squeeze = group.some((link) => this.#looks[link].toScale) ? 1 : Math.max(0.55, group.length ** -0.35);
      const widths = group.map((link) => Math.max(1, this.#looks[link].width * this.#lineWidth * squeeze));
      const room = widths.map((width) => Math.max(width, this.#lineWidth * squeeze) + 1);
      lanes(from, to, room).forEach((ends, lane) => {
        const path = ends.map((point) => this.#map.unproject(point));
        this.#drawLink(group[lane], path, widths[lane], group.length > 1 ? room[lane] : room[lane] + 8);
      });
    }
  }

  /** @type {(link: number, path: L.LatLng[], width: number, reach: number) => void} */
  #drawLink = (link, path, width, reach) => {
    const { classes, halo } = this.#looks[link];
    const line = this.#lines[link].setLatLngs(path).setStyle({ weight: width }).getElement();
    line?.setAttribute("class", `link ${classes}`);
    line?.setAttribute("data-link", String(link));
    this.#reaches[link].setLatLngs(path).setStyle({ weight: reach });
    const weight = width + 12 + 2 * this.#lineWidth;
    const className = `halo ${halo}`;
    const old = this.#halos.get(link);
    // A new glow would start its animation again at every step of a zoom.
    if (old?.options.className === className) return void old.setLatLngs(path).setStyle({ weight });
    old?.remove();
    this.#halos.delete(link);
    if (halo === undefined) return;
    const glow = L.polyline(path, { className, pane: "halos", interactive: false, weight });
    this.#halos.set(link, glow.addTo(this.#map));
  };

  #drawTowns() {
    this.#dots.forEach((dot, town) => {
      const marked = this.#marked.includes(town);
      const size = (this.#options.townSize?.(town) ?? 1) * (marked ? 1.6 : 1);
      // Dots grow less than bold lines do, to leave room for names.
      const usual = this.#lineWidth / Math.sqrt(this.#boldness);
      dot.setRadius((0.65 * usual + 1) * size).setStyle({ weight: clamp(usual / 3.5, 1, 2.5 * this.#boldness) });
      dot.getElement()?.classList.toggle("marked", marked);
    });
  }

  #label() {
    const map = this.#map;
    const view = map.getSize();
    const sparse = this.#typicalKm * 2 ** map.getZoom() > view.x / 9 ? 1.3 : 1;
    const usual = sparse * clamp(Math.min(8 + this.#lineWidth / this.#boldness, 7.5 + view.x / 170), 10, 18);
    // A page for a lecture hall asks for labels of at least so many ems.
    const style = getComputedStyle(map.getContainer());
    const least = Number(style.getPropertyValue("--least-label")) * parseFloat(style.fontSize);
    const size = Math.round(Math.max(usual, least));
    map.getContainer().style.setProperty("--label-size", `${size}px`);
    const radii = this.#dots.map((dot) => dot.getRadius() + 1);
    fill(this.#labels, ...townNames(map, this.#drawing, { size, font: style.fontFamily, radii, first: this.#marked }));
  }
}
