import { element } from "./dom.js";
import { count, plural } from "./format.js";

const HUES = 16;
const PLAIN_HUES = 8;

/** The classes that give an element a company's colour; see theme.css. @param {number} colour */
export const colourClasses = (colour) => `c${colour % HUES}${colour % HUES < PLAIN_HUES ? "" : " striped"}`;

/**
 * A company's name, after a short stroke in its colour.
 * @param {string} label
 * @param {number} colour
 */
export const badge = (label, colour) => element("span", { class: `company ${colourClasses(colour)}` }, label);

/**
 * A name and the marks after it. Where room is short, the name is cut and the marks stay.
 * @param {HTMLElement} name
 * @param {...import("./dom.js").Child} marks
 */
export const withMarks = (name, ...marks) =>
  element("span", { class: "marked-name", title: name.textContent ?? "" }, name, ...marks);

/** Marks a company that a foul put out of its game. */
export const outMark = () => element("abbr", { class: "out", title: "Put out of the game by a foul" }, "out");

/** Marks a player who was put out of any game. @param {number} games how many */
export const dropoutMark = (games) =>
  games > 0 && element("abbr", { class: "out", title: `Put out of ${plural(games, "game")}` }, `${count(games)} out`);

/**
 * An interval in a player's colour, with a dot at the estimate.
 * @param {number} colour
 * @param {{ low: number, high: number, mean: number }} places from 0 to 1
 * @param {string} text
 */
export function intervalBar(colour, places, text) {
  const bar = element("span", {
    class: `interval ${colourClasses(colour)}`,
    role: "img",
    title: text,
    "aria-label": text,
  });
  for (const [name, value] of Object.entries(places)) bar.style.setProperty(`--${name}`, `${100 * value}%`);
  return bar;
}
