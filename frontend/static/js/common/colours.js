import { element } from "./dom.js";

const HUES = 8;

/** The classes that give an element a company's colour; see theme.css. @param {number} colour */
export const colourClasses = (colour) => `c${colour % HUES}${Math.floor(colour / HUES) % 2 === 0 ? "" : " striped"}`;

/**
 * A company's name, after a short stroke in its colour.
 * @param {string} label
 * @param {number} colour
 */
export const badge = (label, colour) => element("span", { class: `company ${colourClasses(colour)}` }, label);
