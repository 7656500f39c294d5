import { moneyAxis, plot, theme } from "../../common/charts.js";
import { element, fill, find, table } from "../../common/dom.js";
import { briefMoney, km, money, plural } from "../../common/format.js";
import { whenChanged } from "../viewer.js";
import { turnItem } from "./ask.js";
import { companySeries } from "./series.js";

/** @import { Playback } from "../playback.js" */
/** @import { Bid, Pass } from "../types.js" */
/** @import { Viewer } from "../viewer.js" */

const MOST_LOTS = 50;
const MOST_NOTES = 100;

/**
 * The auction on show, as far as it has come: its lots, its bidding, the bots' notes and the fouls.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function auctionPanel(viewer, playback) {
  /** The last bids fetched are shown until new ones arrive. @type {{ at: number, bid: Bid | Pass }[]} */
  let fetched = [];
  const fetchBids = () => {
    const { auction } = viewer.moment;
    const to = auction && (viewer.outline.auctions[auction.number - 1]?.to ?? viewer.outline.game.events);
    fetched = (auction && to && to > auction.from && viewer.lookups.get("bids", { from: auction.from, to })) || fetched;
    return fetched;
  };

  return whenChanged(
    () => [viewer.moment, fetchBids(), theme()],
    () => {
      const { auction, bidsSoFar, at } = viewer.moment;
      const from = auction && auction.number > 1 ? auction.from : 0;
      const offers = fetched.filter((each) => each.at >= from && each.at < at);
      const bids = offers.flatMap(({ at, bid }) => (bid.type === "bid" ? [{ at, bid }] : []));
      const fouls = viewer.outline.fouls.filter((each) => each.at >= from && each.at < at);
      find("#auction-title").textContent = auction
        ? `Auction ${auction.number}: ${plural(bidsSoFar.bids, "bid")}`
        : "No auction has opened yet";
      fill(find("#auction-lots"), bidsSoFar.bids > 0 && lotsTable(viewer));
      fill(find("#auction-fouls"), ...fouls.map(({ at, foul }) => turnItem(viewer, playback, at, foul)));
      fill(
        find("#auction-notes"),
        ...offers
          .slice(-MOST_NOTES)
          .reverse()
          .map(({ at, bid }) => turnItem(viewer, playback, at, bid)),
      );
      find("#auction-sampled").hidden = Math.min(bids.length, MOST_NOTES) >= bidsSoFar.bids || bids.length === 0;
      find("#auction-bidding").hidden = bidsSoFar.bids === 0;
      if (auction && bidsSoFar.bids > 0) drawBidding(viewer, playback, bids, auction.from);
    },
  );
}

/** @param {Viewer} viewer */
function lotsTable(viewer) {
  const { names, moment } = viewer;
  const perKm = (/** @type {Bid} */ bid) => bid.amount / viewer.km(bid.links);
  const winning = String((moment.auction?.award ?? moment.bidsSoFar.leader)?.links);
  const first = (/** @type {Bid} */ bid) => Number(String(bid.links) === winning);
  const lots = moment.bidsSoFar.highest.toSorted((a, b) => first(b) - first(a) || perKm(b) - perKm(a));
  return table(
    ["Lot", "Bidder", ">Bid", ">Per km"],
    lots
      .slice(0, MOST_LOTS)
      .map((bid) => [
        element(first(bid) ? "b" : "span", { title: km(viewer.km(bid.links)) }, names.lot(bid.links)),
        names.badge(bid.company),
        money(bid.amount),
        money(perKm(bid)),
      ]),
  );
}

/**
 * @param {Viewer} viewer
 * @param {Playback} playback
 * @param {{ at: number, bid: Bid }[]} bids
 * @param {number} from
 */
function drawBidding(viewer, playback, bids, from) {
  const series = companySeries(viewer, (company) =>
    bids
      .filter(({ bid }) => bid.company === company)
      .map(({ at, bid }) => ({ x: at - from, y: bid.amount / viewer.km(bid.links), bid })),
  ).map((each) => ({ ...each, showLine: true, borderWidth: 1.5, pointRadius: bids.length > 80 ? 1.5 : 3.5 }));
  plot(find("#bidding-chart", HTMLCanvasElement), series, {
    scales: {
      x: { title: { display: true, text: "Turn" }, min: 0, ticks: { precision: 0, maxTicksLimit: 7 } },
      y: moneyAxis("Price per km"),
    },
    onClick: (_, [hit]) => hit && playback.seek(from + series[hit.datasetIndex].data[hit.index].x + 1),
    plugins: {
      tooltip: {
        callbacks: {
          label: ({ datasetIndex, dataIndex }) => {
            const { bid } = series[datasetIndex].data[dataIndex];
            return [`${viewer.names.owner(bid.company)}: ${briefMoney(bid.amount)}`, viewer.names.lot(bid.links)];
          },
        },
      },
    },
  });
}
