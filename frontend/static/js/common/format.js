import { element } from "./dom.js";

const UNITS = ["", "K", "M", "B", "T", "Q"];
const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const DECIMAL = new Intl.NumberFormat("en-US", { maximumFractionDigits: 1 });

/**
 * A size to three figures, such as 12.4M.
 * @param {number} size
 */
export function brief(size) {
  let unit = 0;
  for (; size >= 999.5 && unit < UNITS.length - 1; unit++) size /= 1000;
  return size.toFixed(unit === 0 || size >= 99.95 ? 0 : size >= 9.995 ? 1 : 2) + UNITS[unit];
}

/** @param {number} lira */
const sign = (lira) => (lira <= -0.5 ? "−₤" : "₤");

/** @param {number} lira */
export const briefMoney = (lira) => sign(lira) + brief(Math.abs(lira));

/** @param {number} lira */
export const exactMoney = (lira) => sign(lira) + WHOLE.format(Math.abs(lira));

/**
 * Money as pages show it: brief, with the exact amount on hover.
 * @param {number} lira
 */
export const money = (lira) => element("span", { class: "money", title: exactMoney(lira) }, briefMoney(lira));

/** @param {number | bigint} number */
export const count = (number) => WHOLE.format(number);

/**
 * @param {number} number
 * @param {string} noun
 */
export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;

/** @param {number} length */
export const km = (length) => `${DECIMAL.format(length)} km`;

/** @param {number} share */
export const percent = (share) =>
  `${DECIMAL.format(100 * share)
    .replace(/^-0$/, "0")
    .replace("-", "−")}%`;

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 0.9995) return `${count(1000 * seconds)} ms`;
  if (seconds < 90) return `${DECIMAL.format(seconds)} s`;
  return seconds < 5400 ? `${count(seconds / 60)} min` : `${DECIMAL.format(seconds / 3600)} h`;
}
