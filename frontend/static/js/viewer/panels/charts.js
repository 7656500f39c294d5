import { moneyAxis, plot, theme, themeColour } from "../../common/charts.js";
import { find } from "../../common/dom.js";
import { briefMoney } from "../../common/format.js";
import { whenChanged } from "../viewer.js";
import { companySeries } from "./series.js";

/** @import { Playback } from "../playback.js" */
/** @import { Earnings } from "../types.js" */
/** @import { Viewer } from "../viewer.js" */

/**
 * Both charts stop at the moment on show, so they give away nothing of what follows.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function chartsPanel(viewer, playback) {
  /** @returns {Earnings | undefined} of the real game, whatever the what-if says */
  const earnings = () => viewer.lookups.get("revenue", { ...viewer.ownershipQuery, give: "" });
  const profits = whenChanged(
    () => [viewer.moment.closed, viewer.outline.auctions.length, theme()],
    () => drawProfits(viewer, playback),
  );
  const bargains = whenChanged(
    () => [earnings(), theme()],
    () => {
      const known = earnings();
      if (known) drawBargains(viewer, playback, known);
    },
  );
  return () => {
    profits();
    bargains();
  };
}

/**
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
function drawProfits(viewer, playback) {
  const { outline, moment } = viewer;
  const series = companySeries(viewer, (company) =>
    Array.from({ length: moment.closed + 1 }, (_, x) => ({ x, y: outline.rankingAfter(x)[company].profit })),
  ).map((each) => ({ ...each, showLine: true, pointRadius: each.data.map(({ x }) => (x === moment.closed ? 4 : 0)) }));
  plot(find("#profit-chart", HTMLCanvasElement), series, {
    interaction: { mode: "index", intersect: false },
    scales: {
      x: {
        title: { display: true, text: "Auction" },
        min: 0,
        max: Math.max(1, outline.auctions.length),
        ticks: { precision: 0 },
      },
      y: moneyAxis("Profit"),
    },
    onClick: ({ x }, _, chart) => {
      const closed = Math.round(chart.scales.x.getValueForPixel(x ?? 0) ?? 0);
      playback.seek(outline.auctions[Math.min(closed, outline.auctions.length) - 1]?.to ?? 1);
    },
    plugins: {
      tooltip: {
        itemSort: (a, b) => b.parsed.y - a.parsed.y,
        callbacks: {
          title: ([item]) => `After auction ${item.parsed.x}`,
          label: ({ dataset, parsed }) => `${dataset.label}: ${briefMoney(parsed.y)}`,
        },
      },
    },
  });
}

/**
 * @param {Viewer} viewer
 * @param {Playback} playback
 * @param {Earnings} earnings
 */
function drawBargains(viewer, playback, earnings) {
  const { years } = viewer.outline.game.rules;
  const lots = viewer.moment.sales.map((sale) => ({
    x: sale.award.amount,
    y: years * sale.award.links.reduce((sum, link) => sum + earnings.links[link], 0),
    sale,
  }));
  const series = companySeries(viewer, (company) => lots.filter(({ sale }) => sale.award.company === company));
  const dearest = Math.max(1, ...lots.map((lot) => lot.x));
  const breakEven = {
    data: [
      { x: 0, y: 0 },
      { x: dearest, y: dearest },
    ],
    showLine: true,
    borderColor: themeColour("muted"),
    borderDash: [4, 4],
    borderWidth: 1,
    pointRadius: 0,
    pointHitRadius: 0,
  };
  const lotAt = (/** @type {number} */ set, /** @type {number} */ index) => series[set]?.data[index];
  plot(find("#bargain-chart", HTMLCanvasElement), [...series, breakEven], {
    scales: { x: { ...moneyAxis("Price paid"), min: 0 }, y: { ...moneyAxis(`${years}-year revenue`), min: 0 } },
    onClick: (_, [hit]) => {
      const lot = hit && lotAt(hit.datasetIndex, hit.index);
      if (lot) playback.seek(lot.sale.to);
    },
    plugins: {
      tooltip: {
        filter: ({ datasetIndex }) => datasetIndex < series.length,
        callbacks: {
          label: ({ datasetIndex, dataIndex, dataset }) => {
            const { x, y, sale } = lotAt(datasetIndex, dataIndex);
            return [
              `${dataset.label}: ${viewer.names.lot(sale.award.links)}`,
              `paid ${briefMoney(x)}, earns ${briefMoney(y)}`,
            ];
          },
        },
      },
    },
  });
}
