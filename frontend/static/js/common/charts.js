import "../../webjars/chart.js/4.4.1/dist/chart.umd.js";
import { briefMoney } from "./format.js";

/** @import { ChartConfiguration, ChartDataset } from "chart.js" */

/** A colour of theme.css, which a canvas cannot read by itself. @param {string} name */
export const themeColour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** Changes when the theme's colours do. */
export const theme = () => themeColour("ink");

/** @param {string} title */
export const moneyAxis = (title) => ({
  title: { display: true, text: title },
  ticks: { maxTicksLimit: 6, callback: (/** @type {string | number} */ lira) => briefMoney(Number(lira)) },
});

/**
 * Draws series of points in the page's theme, or redraws the chart that the canvas has.
 * @param {HTMLCanvasElement} canvas its parent sets the size
 * @param {ChartDataset<"scatter", any[]>[]} datasets
 * @param {ChartConfiguration<"scatter">["options"]} options
 */
export function plot(canvas, datasets, options) {
  Chart.defaults.color = themeColour("muted");
  Chart.defaults.borderColor = themeColour("line");
  Chart.defaults.font.family = themeColour("font");
  Chart.defaults.font.size = 0.8 * parseFloat(getComputedStyle(canvas).fontSize);
  Chart.defaults.plugins.legend.display = false;
  const all = { animation: /** @type {const} */ (false), maintainAspectRatio: false, ...options };
  const chart = Chart.getChart(canvas);
  if (!chart) {
    new Chart(canvas, { type: "scatter", data: { datasets }, options: all });
    return;
  }
  chart.data.datasets = datasets;
  chart.options = /** @type {any} */ (all);
  chart.update();
}
