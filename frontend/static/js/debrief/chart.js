import { colourClasses } from "../common/colours.js";
import { element, fill, find } from "../common/dom.js";
import { shape } from "../common/svg.js";
import { scaleOf } from "./scale.js";

/** @import { Report } from "../tournaments/report.js" */
/** @import { Axis, Debrief } from "./types.js" */
/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

const DOT = 8;
const LINE = 19;
const LEFT = 56;
const BOTTOM = 34;
const MARGIN = 22;
/** Room beside an axis for the players that have no figure on it, such as a price when they buy nothing. */
const GUTTER = 64;
const LONGEST_NAME = 24;

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** @type {(text: string, attributes: Record<string, string | number>) => SVGTextElement} */
const label = (text, attributes) => shape("text", attributes, document.createTextNode(text));

/**
 * One chart with every player, on any two measures.
 * @returns {(debrief: Debrief, report: Report) => void}
 */
export function mountChart() {
  const frame = find("#families");
  const selects = [find("#axis-across", HTMLSelectElement), find("#axis-up", HTMLSelectElement)];
  let redraw = () => {};
  for (const select of selects) select.addEventListener("change", () => redraw());
  addEventListener("resize", () => redraw());
  return (debrief, report) => {
    selects.forEach((select, chosen) =>
      fill(select, ...debrief.axes.map((axis, i) => element("option", { selected: i === chosen }, axis.title))),
    );
    redraw = () =>
      draw(frame, debrief, report, debrief.axes[selects[0].selectedIndex], debrief.axes[selects[1].selectedIndex]);
    redraw();
  };
}

/** @type {(frame: HTMLElement, debrief: Debrief, report: Report, across: Axis, up: Axis) => void} */
function draw(frame, { players }, report, across, up) {
  const width = Math.max(300, frame.clientWidth);
  const height = Math.min(460, Math.max(340, 0.42 * width));
  const [xs, ys] = [across, up].map((axis) => players.flatMap(({ typical }) => typical[axis.id] ?? []));
  const [xScale, yScale] = [scaleOf(across.unit, xs), scaleOf(up.unit, ys)];
  const left = LEFT + (xs.length < players.length ? GUTTER : DOT);
  const bottom = height - BOTTOM - (ys.length < players.length ? GUTTER / 1.5 : DOT);
  /** @param {number | undefined} value */
  const x = (value) => (value === undefined ? LEFT + GUTTER / 3 : left + xScale.place(value) * (width - MARGIN - left));
  /** @param {number | undefined} value */
  const y = (value) => (value === undefined ? height - BOTTOM - DOT : bottom - yScale.place(value) * (bottom - MARGIN));
  const svg = shape("svg", {
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": `The players by: ${across.title}, and: ${up.title}`,
  });
  for (const tick of xScale.ticks) svg.append(shape("line", { x1: x(tick), x2: x(tick), y1: MARGIN, y2: bottom }));
  for (const tick of yScale.ticks)
    svg.append(shape("line", { x1: left, x2: width - MARGIN, y1: y(tick), y2: y(tick) }));
  for (const tick of [...xScale.ticks, ...(xs.length < players.length ? [undefined] : [])]) {
    svg.append(
      label(tick === undefined ? "never" : xScale.text(tick), { class: "across", x: x(tick), y: height - 12 }),
    );
  }
  for (const tick of [...yScale.ticks, ...(ys.length < players.length ? [undefined] : [])]) {
    svg.append(label(tick === undefined ? "never" : yScale.text(tick), { class: "up", x: LEFT - 8, y: y(tick) + 4 }));
  }
  fill(frame, svg);
  const dots = players.map(({ typical }) => ({ x: x(typical[across.id]), y: y(typical[up.id]) }));
  placePlayers(svg, dots, report, { x: LEFT, y: 0, width: width - LEFT, height: height - BOTTOM + DOT });
}

/**
 * A dot for each player, and its name at the nearest free place, on a line if that is not beside the dot.
 * @type {(svg: SVGSVGElement, dots: { x: number, y: number }[], report: Report, room: Box) => void}
 */
function placePlayers(svg, dots, report, room) {
  const taken = dots.map(({ x, y }) => ({ x: x - DOT, y: y - DOT, width: 2 * DOT, height: 2 * DOT }));
  const lines = svg.appendChild(shape("g"));
  dots.forEach((dot, player) => {
    const full = report.players[player];
    const name = label(full.length > LONGEST_NAME ? `${full.slice(0, LONGEST_NAME - 1)}…` : full, { class: "name" });
    // Where players coincide, each ring lies within the one before, so that all their colours show.
    const under = dots.slice(0, player).filter(({ x, y }) => Math.hypot(x - dot.x, y - dot.y) < 2).length;
    const circle = shape("circle", { cx: dot.x, cy: dot.y, r: Math.max(2, DOT - 2.5 * under) });
    const classes = colourClasses(report.colours[player]);
    svg.append(shape("g", { class: classes }, shape("title", {}, document.createTextNode(full)), circle, name));
    const size = { width: name.getComputedTextLength(), height: LINE };
    const places = Array.from({ length: 4 * dots.length + 2 }, (_, i) => {
      const row = Math.ceil((i >> 1) / 2) * ((i >> 1) % 2 ? -1 : 1);
      const gap = DOT + (row === 0 ? 5 : 14);
      return { x: i % 2 ? dot.x - gap - size.width : dot.x + gap, y: dot.y + (row - 0.5) * LINE, ...size };
    }).filter(({ x, y }) => x >= room.x && x + size.width <= room.x + room.width && y >= 0 && y + LINE <= room.height);
    const box = places.find((each) => !taken.some((other) => overlap(each, other))) ?? places[0] ?? { ...dot, ...size };
    taken.push(box);
    name.setAttribute("x", String(box.x));
    name.setAttribute("y", String(box.y + 0.75 * LINE));
    const near = { x2: box.x > dot.x ? box.x - 2 : box.x + box.width + 2, y2: box.y + LINE / 2 };
    if (Math.abs(near.y2 - dot.y) > 1) lines.append(shape("line", { class: classes, x1: dot.x, y1: dot.y, ...near }));
  });
}
