/** @import { Axis } from "./types.js" */

const MOST_TICKS = 6;

/** @type {Record<Axis["unit"], (value: number) => string>} */
const TEXT = {
  SHARE: (value) => `${Number((100 * value).toPrecision(3))}%`,
  STEP: (value) => `${Number((100 * value).toPrecision(3))}%`,
  LIRA_IN_100: (value) => `₤${Math.round(100 * value)}`,
  TIMES: (value) => `${Number(value.toPrecision(3))}×`,
};

/** Round figures at equal distances, from at or below the least to at or above the most. @param {number[]} values */
function evenTicks(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const step = [0.05, 0.1, 0.2, 0.25, 0.5, 1].find((each) => (most - least) / each < MOST_TICKS - 1) ?? 2;
  const first = Math.floor(least / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(most / step - 1e-9));
  return Array.from({ length: last - first + 1 }, (_, tick) => (first + tick) * step);
}

/** Round figures that span the values on a logarithmic scale. @param {number[]} values */
function ratioTicks(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const steps = most / least > 100 ? [1] : [1, 2, 5];
  const first = Math.floor(Math.log10(least) + 1e-9);
  const all = Array.from({ length: Math.ceil(Math.log10(most)) - first + 2 }, (_, power) =>
    steps.map((step) => step * 10 ** (first + power)),
  ).flat();
  const from = all.filter((tick) => tick <= least * (1 + 1e-9)).length - 1;
  const to = all.findIndex((tick) => tick >= most * (1 - 1e-9));
  return all.slice(from, Math.max(from + 1, to) + 1);
}

/**
 * Places an axis's figures from 0 to 1.
 * @param {Axis["unit"]} unit
 * @param {number[]} values
 */
export function scaleOf(unit, values) {
  const byRatio = unit === "TIMES" || unit === "STEP";
  const ticks = (byRatio ? ratioTicks : evenTicks)(values.length > 0 ? values : [byRatio ? 1 : 0]);
  const along = byRatio ? Math.log : (/** @type {number} */ value) => value;
  const [low, high] = [along(ticks[0]), along(ticks[ticks.length - 1])];
  return { ticks, text: TEXT[unit], place: (/** @type {number} */ value) => (along(value) - low) / (high - low) };
}
