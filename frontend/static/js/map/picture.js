// A map and its legend as one SVG that needs no stylesheet, in the light colours whatever the system prefers.
import { element } from "../common/dom.js";
import { shape } from "../common/svg.js";
import { textWidths } from "../common/text-width.js";

/** @import { Attributes } from "../common/svg.js" */
/** @import { RailMap } from "./rail-map.js" */

/**
 * @typedef {object} Legend
 * @property {string} title
 * @property {string[]} captions what the picture shows
 * @property {string[]} headings of the names, and of each column of figures
 * @property {{ classes: string, width: number, name: string, figures: string[] }[]} rows `width` is as in a LinkLook
 */

/** With the narrowest legend, the picture has the shape of a slide. */
const MAP = { width: 2360, height: 1800 };
const LEGEND = { leastWidth: 840, padding: 56, type: 40, swatch: 64, gap: 36 };
const STROKE = ["stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"];

/**
 * Draws the map again at one size, whatever the screen, and copies its computed styles into the SVG.
 * @param {RailMap} map
 * @param {Legend} legend
 */
export function pictureOf(map, legend) {
  const offscreen = element("div", { class: "rail-map leaflet-container offscreen" });
  Object.assign(offscreen.style, { width: `${MAP.width}px`, height: `${MAP.height}px` });
  for (const [name, value] of lightColours()) offscreen.style.setProperty(name, value);
  document.body.append(offscreen);
  const copy = map.copyTo(offscreen);
  try {
    const side = drawLegend(legend, offscreen);
    const [width, height] = [MAP.width + side.width, MAP.height];
    const font = getComputedStyle(offscreen).fontFamily;
    return shape(
      "svg",
      { width: width / 2, height: height / 2, viewBox: `0 0 ${width} ${height}`, "font-family": font, role: "img" },
      shape("title", {}, plainText([legend.title, ...legend.captions].join(". "))),
      shape("rect", { width, height, fill: variable(offscreen, "--sea") }),
      ...["country", "halos", "links", "towns"].map((pane) => shape("g", { id: pane }, ...tracePaths(offscreen, pane))),
      ...traceLabels(offscreen),
      shape("g", { id: "legend", transform: `translate(${MAP.width})` }, ...side.shapes),
    );
  } finally {
    copy.remove();
    offscreen.remove();
  }
}

/** The colours that theme.css sets before its rule for the dark. */
function lightColours() {
  return [...document.styleSheets]
    .filter((sheet) => sheet.href?.endsWith("theme.css"))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSStyleRule)
    .filter((rule) => rule.selectorText === ":root")
    .flatMap(({ style }) => [...style].map((name) => [name, style.getPropertyValue(name)]))
    .filter(([name]) => name.startsWith("--") && name !== "--font");
}

/** @type {(node: Element, name: string) => string} */
const variable = (node, name) => getComputedStyle(node).getPropertyValue(name).trim();

/** XML has no way to write control characters or half a surrogate pair. @param {string} text */
const plainText = (text) => document.createTextNode(text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " "));

/** @type {(text: string, attributes: Attributes) => SVGElement} */
const words = (text, attributes) => shape("text", attributes, plainText(text));

/** @type {(offscreen: HTMLElement, pane: string) => SVGElement[]} */
function tracePaths(offscreen, pane) {
  const corner = offscreen.getBoundingClientRect();
  const svg = offscreen.querySelector(`.leaflet-${pane}-pane svg`);
  if (!(svg instanceof SVGSVGElement)) return [];
  const { x, y } = svg.getBoundingClientRect();
  const [across, down] = [x - corner.x - svg.viewBox.baseVal.x, y - corner.y - svg.viewBox.baseVal.y].map(Math.round);
  // Leaflet empties a path that is out of view.
  return [...svg.querySelectorAll("path:not(.reach, [d='M0 0'])")].map((path) => {
    const style = getComputedStyle(path);
    const copied = ["fill", "stroke", "opacity", ...STROKE].map((name) => [
      name,
      style
        .getPropertyValue(name)
        .replace(/calc\((.*?)\)/g, "$1")
        .replaceAll("px", ""),
    ]);
    const moved = across || down ? { transform: `translate(${across} ${down})` } : {};
    return shape("path", { d: path.getAttribute("d") ?? "", ...Object.fromEntries(copied), ...moved });
  });
}

/**
 * The names, over a copy that outlines them. Slide programs do not support SVG's paint-order.
 * @param {HTMLElement} offscreen
 */
function traceLabels(offscreen) {
  const corner = offscreen.getBoundingClientRect();
  const size = parseFloat(variable(offscreen, "--label-size"));
  const lines = [...offscreen.querySelectorAll(".town-label")].flatMap((label) => {
    const box = label.getBoundingClientRect();
    const x = (box.x - corner.x + box.width / 2).toFixed(1);
    return (label.textContent ?? "")
      .split("\n")
      .map((line, i) => words(line, { x, y: (box.y - corner.y + size * (0.92 + 1.15 * i)).toFixed(1) }));
  });
  const type = { "font-size": size, "font-weight": "bold", "text-anchor": "middle" };
  const land = variable(offscreen, "--land");
  const outline = { fill: land, stroke: land, "stroke-width": Math.round(0.22 * size), "stroke-linejoin": "round" };
  return [
    shape("g", { id: "outlines", ...type, ...outline }, ...lines.map((line) => line.cloneNode(true))),
    shape("g", { id: "names", ...type, fill: variable(offscreen, "--ink") }, ...lines),
  ];
}

/**
 * It is as wide as its longest name needs, and its rows shrink until all of them fit.
 * @param {Legend} legend
 * @param {HTMLElement} offscreen
 */
function drawLegend({ title, captions, headings, rows }, offscreen) {
  const { padding, type, swatch, gap } = LEGEND;
  const [ink, muted, line] = ["--ink", "--muted", "--line"].map((name) => variable(offscreen, name));
  const boldAt100 = textWidths(`bold 100px ${getComputedStyle(offscreen).fontFamily}`);
  /** @type {(texts: string[], size: number) => number} */
  const widest = (texts, size) => (size * Math.max(...texts.map(boldAt100))) / 100;

  const step = Math.min(2 * type, (0.66 * MAP.height) / rows.length);
  const size = Math.min(type, Math.floor(step / 1.5));
  const columns = headings
    .slice(1)
    .map((heading, i) => gap + widest([heading, ...rows.map((row) => row.figures[i])], size));
  const nameAt = padding + swatch + gap / 2;
  const needed =
    nameAt +
    widest(
      rows.map(({ name }) => name),
      size,
    ) +
    columns.reduce((a, b) => a + b, 0) +
    padding;
  const width = Math.max(LEGEND.leastWidth, 2 * Math.ceil(needed / 2));
  const ends = columns.map((_, i) => Math.round(width - padding - columns.slice(i + 1).reduce((a, b) => a + b, 0)));

  /** @type {SVGElement[]} */
  const shapes = [shape("rect", { width, height: MAP.height, fill: variable(offscreen, "--surface") })];
  let y = padding;
  /** @type {(text: string, size: number, attributes: Attributes) => void} */
  const paragraph = (text, size, attributes) => {
    for (const part of wrapped(text, (start) => widest([start], size) <= width - 2 * padding)) {
      shapes.push(words(part, { x: padding, y: (y += 1.25 * size), "font-size": size, ...attributes }));
    }
    y += 0.4 * type;
  };
  paragraph(title, 1.5 * type, { fill: ink, "font-weight": "bold" });
  for (const caption of captions) paragraph(caption, 0.9 * type, { fill: muted });

  const rowHeight = Math.min(step, (MAP.height - padding - y) / (rows.length + 1));
  /** @type {(cells: string[], attributes: Attributes) => void} */
  const tableRow = ([name, ...figures], attributes) => {
    y += rowHeight;
    const baseline = Math.round(y - rowHeight / 2 + 0.35 * size);
    shapes.push(
      words(name, { x: nameAt, y: baseline, "font-weight": "bold", ...attributes }),
      ...figures.map((figure, i) => words(figure, { x: ends[i], y: baseline, "text-anchor": "end", ...attributes })),
      shape("path", { d: `M${padding} ${Math.round(y)}H${width - padding}`, stroke: line, "stroke-width": 2 }),
    );
  };
  tableRow(headings, { fill: muted, "font-size": Math.round(0.8 * size), "font-weight": "bold" });
  for (const row of rows) {
    const sample = offscreen.appendChild(element("span", { class: row.classes }));
    /** @type {Attributes} */
    const stripes = sample.matches(".striped") ? { "stroke-dasharray": `${0.38 * swatch} ${0.24 * swatch}` } : {};
    const stroke = { stroke: variable(sample, "--company"), "stroke-width": Math.round(0.5 * size * row.width) };
    shapes.push(shape("path", { d: `M${padding} ${Math.round(y + rowHeight / 2)}h${swatch}`, ...stroke, ...stripes }));
    tableRow([row.name, ...row.figures], { fill: ink, "font-size": size });
  }
  return { width, shapes };
}

/**
 * Breaks text into lines, within a word only if it is longer than a line.
 * @param {string} text
 * @param {(line: string) => boolean} fits
 */
function wrapped(text, fits) {
  const lines = [""];
  const pieces = text.split(/(?<=[ –])/).flatMap((word) => (fits(word) ? [word] : [...word]));
  for (const piece of pieces) {
    if (fits((lines[lines.length - 1] + piece).trimEnd())) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trim());
}
