import { brief, briefMoney } from "../common/format.js";
import { between, reshape, reshapeAll, shape } from "../common/svg.js";
import { clamp, COUNTRY } from "../map/country.js";
import { placeLabels } from "../map/labels.js";
import { lanes, parallelGroups } from "../map/lanes.js";

/** @import { Place } from "./edited-map.js" */
/** @import { Editor, Target } from "./editor.js" */
/** @import { Figures } from "./figures.js" */
/** @import { View } from "./view.js" */
/** @typedef {"likelyWorth" | "minimumBid" | "passengers"} Caption */

const LABEL_PIXELS = 13;
const CAPTION = { width: 50, height: 17, shortestLink: 78, most: 60 };
const FINEST_GRID_PIXELS = 7;
const pen = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** Draws the edited map. Unlike RailMap, it is made to change at every frame. */
export class Picture {
  /** The figure that is written on links. @type {Caption | ""} */
  caption = "likelyWorth";
  #editor;
  #figures;
  #view;
  #country = shape("rect", { class: "country" });
  #grid = shape("path", { class: "grid" });
  #halos = shape("g");
  #links = shape("g");
  #pills = shape("g", { class: "pills" });
  #captions = shape("g", { class: "captions" });
  #towns = shape("g");
  #labels = shape("g", { class: "labels" });
  #cursor = shape("path", { class: "cursor" });
  #all = shape("g", {}, this.#country, this.#grid, this.#halos, this.#links, this.#pills, this.#captions);
  #frame = 0;
  /** What the labels and the width of lines were chosen for. @type {unknown[]} */
  #laidOutFor = [];
  #lineWidth = 6;
  /** Each label's offset from its town. @type {{ town: number, dx: number, dy: number }[]} */
  #named = [];

  /**
   * @param {Editor} editor
   * @param {Figures} figures
   * @param {View} view
   */
  constructor(editor, figures, view) {
    this.#editor = editor;
    this.#figures = figures;
    this.#view = view;
    this.#all.append(this.#towns, this.#labels, this.#cursor);
    const container = view.map.getContainer();
    container.prepend(shape("svg", { class: "picture", "aria-hidden": "true" }, this.#all));
    pen.font = `600 ${LABEL_PIXELS}px ${getComputedStyle(container).fontFamily}`;
    view.map.on("move zoom", () => this.redraw());
    view.map.on("moveend", () => {
      this.#laidOutFor = [];
      this.redraw();
    });
    editor.watch(() => this.redraw());
  }

  redraw() {
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  /**
   * The nearest town within reach, or else the nearest link.
   * @param {Place} at
   * @param {number} reach in pixels
   * @returns {Target}
   */
  targetAt(at, reach) {
    const point = this.#pixels(at);
    const points = this.#editor.editedMap.towns.map((town) => this.#pixels(town));
    const radii = this.#radii();
    const town = nearest(
      points.map((centre, i) => centre.distanceTo(point) - radii[i] / 2),
      reach,
    );
    if (town !== undefined) return { town };
    const gaps = this.#tracks(points).map(({ ends }) => L.LineUtil.pointToSegmentDistance(point, ...ends));
    return { link: nearest(gaps, reach) };
  }

  /** @param {Place} place */
  #pixels({ x, y }) {
    return L.point(x, y).multiplyBy(this.#view.scale);
  }

  #radii() {
    const { towns } = this.#editor.editedMap;
    const mean = towns.reduce((sum, town) => sum + town.population, 0) / towns.length || 1;
    const usual = 0.65 * this.#lineWidth + 2;
    return towns.map((town) => halves(usual * Math.min(0.55 + 0.5 * Math.sqrt(town.population / mean), 2.2)));
  }

  /** Each link's lane, as wide as its traffic. @param {L.Point[]} points */
  #tracks(points) {
    const { links } = this.#editor.editedMap;
    const passengers = links.map((_, link) => this.#figures.ofLink(link)?.passengers ?? 0);
    const most = Math.max(...passengers) || 1;
    /** @type {{ ends: [L.Point, L.Point], width: number, group: number[] }[]} */
    const tracks = [];
    for (const group of parallelGroups(links)) {
      const { a, b } = links[group[0]];
      const widths = group.map((link) => halves(this.#lineWidth * (0.3 + Math.sqrt(passengers[link] / most))));
      const room = widths.map((width) => Math.max(width + 2, 6));
      lanes(points[a], points[b], room).forEach((ends, i) => (tracks[group[i]] = { ends, width: widths[i], group }));
    }
    return tracks;
  }

  #draw() {
    const { editedMap, selected, cursor, tool, isDragging } = this.#editor;
    const { scale, origin } = this.#view;
    const points = editedMap.towns.map((town) => this.#pixels(town));
    const layout = [editedMap.towns, editedMap.links, selected.town];
    // Labels keep their sides during a drag, which is calmer and leaves time for the frame.
    if (!isDragging && layout.some((part, i) => part !== this.#laidOutFor[i])) {
      this.#laidOutFor = layout;
      this.#layOut(points);
    }
    const tracks = this.#tracks(points);
    const radii = this.#radii();

    reshape(this.#all, { transform: `translate(${origin.x} ${origin.y})` });
    reshape(this.#country, { width: COUNTRY.width * scale, height: COUNTRY.height * scale });
    reshape(this.#grid, { d: gridLines(this.#editor.grid, scale) });
    const lines = tracks.map(({ ends, width }, link) => ({
      ...between(...ends),
      class: link === selected.link ? "link picked" : "link",
      "stroke-width": width,
      "data-link": link,
    }));
    reshapeAll(this.#links, "line", lines);
    const halos = [selected.link, tool === "town" ? undefined : cursor?.link]
      .flatMap((link) => tracks[link ?? -1] ?? [])
      .map(({ ends, width }) => ({ ...between(...ends), class: "halo", "stroke-width": width + 12 }));
    if (tool === "link" && selected.town !== undefined && cursor) {
      const end = points[cursor.town ?? -1] ?? this.#pixels(cursor.place);
      halos.push({ ...between(points[selected.town], end), class: "planned", "stroke-width": 3 });
    }
    reshapeAll(this.#halos, "line", halos);
    const dots = points.map(({ x, y }, town) => ({
      cx: x,
      cy: y,
      r: radii[town] + (town === selected.town || town === cursor?.town ? 2 : 0),
      class: town === selected.town ? "town marked" : "town",
      "data-town": town,
    }));
    reshapeAll(this.#towns, "circle", dots);
    const labels = this.#named
      .filter(({ town }) => town < points.length)
      .map(({ town, dx, dy }) => ({
        x: points[town].x + dx,
        y: points[town].y + dy,
        text: editedMap.towns[town].name,
      }));
    reshapeAll(this.#labels, "text", labels);
    this.#drawCaptions(tracks, points);
    const cross = cursor?.byKeys && this.#pixels(cursor.place);
    reshape(this.#cursor, { d: cross ? `M${cross.x - 18} ${cross.y}h11m14 0h11m-18 -18v11m0 14v11` : "" });
  }

  /** @param {L.Point[]} points */
  #layOut(points) {
    const { editedMap, selected } = this.#editor;
    const { origin, map } = this.#view;
    const lengths = editedMap.links.map(({ a, b }) => points[a].distanceTo(points[b])).sort((a, b) => a - b);
    this.#lineWidth = clamp(0.85 * Math.sqrt(lengths[lengths.length >> 1] ?? Infinity), 2.5, map.getSize().x / 200 + 3);
    map.getContainer().style.setProperty("--ring-width", `${clamp(this.#lineWidth / 3.2, 1, 2.5)}px`);

    const screen = L.bounds([0, 0], map.getSize());
    const shown = points.map((point) => point.add(origin));
    const radii = this.#radii();
    const rank = (/** @type {number} */ town) => (town === selected.town ? 1e16 : editedMap.towns[town].population);
    const dots = shown
      .map(({ x, y }, town) => ({ x, y, town, radius: radii[town] + 2 }))
      .filter(({ town }) => screen.contains(shown[town]))
      .sort((p, q) => rank(q.town) - rank(p.town))
      .map((dot) => ({ ...dot, width: pen.measureText(editedMap.towns[dot.town].name).width }));
    const tracks = editedMap.links
      .map(({ a, b }) => L.LineUtil.clipSegment(shown[a], shown[b], screen))
      .filter((ends) => ends !== false);
    this.#named = placeLabels(dots, tracks, map.getSize(), 1.15 * LABEL_PIXELS).map(({ town, box }) => ({
      town,
      dx: box.left - shown[town].x,
      dy: box.top + 0.9 * LABEL_PIXELS - shown[town].y,
    }));
  }

  /**
   * Writes the figure on links that are long enough and clear of other writing. Parallel links share one.
   * @param {{ ends: [L.Point, L.Point], group: number[] }[]} tracks
   * @param {L.Point[]} points
   */
  #drawCaptions(tracks, points) {
    const { caption } = this;
    const { origin, map } = this.#view;
    const { towns, links } = this.#editor.editedMap;
    const screen = L.bounds([0, 0], map.getSize());
    const taken = this.#named
      .filter(({ town }) => town < points.length)
      .map(({ town, dx, dy }) => {
        const foot = points[town].add([dx, dy]);
        return L.bounds(foot, foot.add([0.55 * LABEL_PIXELS * towns[town].name.length, -LABEL_PIXELS]));
      });
    /** @type {{ x: number, y: number, text: string }[]} */
    const written = [];
    tracks.forEach(({ ends: [from, to], group }, link) => {
      const figure = caption && group[0] === link ? this.#figures.ofLink(link)?.[caption] : undefined;
      if (figure === undefined || from.distanceTo(to) < CAPTION.shortestLink || written.length >= CAPTION.most) return;
      const middle = points[links[link].a].add(points[links[link].b]).divideBy(2);
      const half = L.point(CAPTION.width / 2, CAPTION.height / 2);
      const box = L.bounds(middle.subtract(half), middle.add(half));
      if (!screen.contains(middle.add(origin)) || taken.some((other) => other.overlaps(box))) return;
      if (points.some((point) => box.contains(point))) return;
      taken.push(box);
      written.push({ x: middle.x, y: middle.y, text: (caption === "passengers" ? brief : briefMoney)(figure) });
    });
    const { width, height } = CAPTION;
    const pills = written.map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2, width, height, rx: height / 2 }));
    reshapeAll(this.#pills, "rect", pills);
    reshapeAll(this.#captions, "text", written);
  }
}

/** Rounds to half pixels, so that a slight change of figures repaints nothing. @param {number} pixels */
const halves = (pixels) => Math.round(2 * pixels) / 2;

/**
 * @param {number[]} distances
 * @param {number} reach
 */
function nearest(distances, reach) {
  const least = Math.min(...distances);
  return least <= reach ? distances.indexOf(least) : undefined;
}

/**
 * @param {number} step in km
 * @param {number} scale
 */
function gridLines(step, scale) {
  if (!step) return "";
  const gap = step * Math.ceil(FINEST_GRID_PIXELS / (step * scale));
  let path = "";
  for (let x = gap; x < COUNTRY.width; x += gap) path += `M${x * scale} 0V${COUNTRY.height * scale}`;
  for (let y = gap; y < COUNTRY.height; y += gap) path += `M0 ${y * scale}H${COUNTRY.width * scale}`;
  return path;
}
