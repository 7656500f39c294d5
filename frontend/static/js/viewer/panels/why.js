import { element, fill, find } from "../../common/dom.js";
import { briefMoney, plural } from "../../common/format.js";
import { whenChanged } from "../viewer.js";
import { offer } from "./choices.js";

/** @import { Playback } from "../playback.js" */
/** @import { Foul } from "../types.js" */
/** @import { Viewer } from "../viewer.js" */

/** @typedef {{ auction: number, at: number, lot: number[], buyer: number | null, price: number, worth: number }} Deal */
/**
 * @typedef {object} Lessons
 * @property {Deal[]} worstPurchases
 * @property {Deal[]} missedBargains
 * @property {{ at: number, foul: Foul }[]} fouls
 * @property {number} foulCount
 * @property {{ auction: number, at: number, left: number, tooDear: number, later: number } | null} ranOut
 * @property {number} budget
 */

/** @type {Record<string, string>} */
const DEEDS = {
  ILLEGAL_BID: "made an illegal bid",
  BAD_REPLY: "sent something that is no reply",
  ERROR: "failed with an error",
  TIME: "took too long",
  GONE: "stopped answering",
};

/**
 * Where one company went wrong, in sentences that each jump to their moment.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function whyPanel(viewer, playback) {
  const select = find("#why-company", HTMLSelectElement);
  const labels = viewer.outline.game.companies.map((company) => company.label);
  const isFinished = () => viewer.outline.game.status === "FINISHED";
  offer(select, labels, (company) => {
    viewer.select({ company, link: null });
    // The sentences are about the finished network, so the map shows that.
    if (company !== null && isFinished()) playback.seek(viewer.last);
  });

  /** @returns {Lessons | undefined} */
  const lessons = () => {
    const { company } = viewer.selection;
    return company === null || !isFinished() ? undefined : viewer.lookups.get("lessons", { company });
  };

  /** @type {(at: number, sentence: string) => HTMLElement} */
  const moment = (at, sentence) =>
    element("button", { class: "moment", click: () => playback.seek(at) }, element("span", {}, sentence));

  return whenChanged(
    () => [lessons(), viewer.selection.company, isFinished()],
    () => {
      const { company } = viewer.selection;
      const known = lessons();
      select.value = String(company ?? "");
      if (!isFinished()) return fill(find("#why"), note("This needs a finished game."));
      if (company === null) return fill(find("#why"), note("Choose a company. This gives away how the game ends."));
      if (!known) return fill(find("#why"), note("Looking back over the game…"));
      const { worstPurchases, missedBargains, fouls, foulCount, ranOut, budget } = known;
      const unspent = budget - viewer.outline.game.results[company].spent;
      fill(
        find("#why"),
        element("p", {}, standing(viewer, company)),
        element("h3", {}, "Its worst purchases"),
        ...worstPurchases.map((deal) => moment(deal.at, purchase(deal, viewer))),
        worstPurchases.length === 0 && note("It bought nothing."),
        element("h3", {}, "The best bargains that it let go"),
        ...missedBargains.map((deal) => moment(deal.at, bargain(deal, viewer))),
        missedBargains.length === 0 && note("It let go of no bargain that it could have bought."),
        element("h3", {}, "Its fouls"),
        ...fouls.map(({ at, foul }) => moment(at + 1, offence(at, foul, viewer))),
        foulCount === 0 && note("It made none."),
        foulCount > fouls.length &&
          note(`It made ${plural(foulCount, "foul")} in all. These are the first and the last.`),
        element("h3", {}, "Its money"),
        ranOut
          ? moment(ranOut.at, shortage(ranOut))
          : note(`It never ran out, and left ${briefMoney(unspent)} of its ${briefMoney(budget)} unspent.`),
      );
    },
  );
}

/** @param {string} sentence */
const note = (sentence) => element("p", { class: "muted" }, sentence);

/** @type {(viewer: Viewer, company: number) => string} */
function standing({ outline, names }, company) {
  const { results } = outline.game;
  const { rank, profit } = results[company];
  const best = results.reduce((a, b) => (b.profit > a.profit ? b : a));
  return rank === 1
    ? `${names.owner(company)} did not lose: it ranked first, with a profit of ${briefMoney(profit)}.`
    : `${names.owner(company)} ranked ${rank} of ${results.length}, ${briefMoney(best.profit - profit)} behind ${names.owner(best.company)}.`;
}

/** @type {(deal: Deal, viewer: Viewer) => string} */
function purchase({ auction, lot, price, worth }, { names }) {
  const paid = `In auction ${auction} it paid ${briefMoney(price)} for ${names.lot(lot)}, which earns ${briefMoney(worth)}.`;
  return price - worth >= 1
    ? `${paid} That lost it ${briefMoney(price - worth)}.`
    : `${paid} That was its weakest purchase, and none lost money.`;
}

/** @type {(deal: Deal, viewer: Viewer) => string} */
function bargain({ auction, lot, buyer, price, worth }, { names }) {
  const sale =
    buyer === null
      ? `Nobody bought ${names.lot(lot)}, which was to be had for ${briefMoney(price)}.`
      : `In auction ${auction} it let ${names.owner(buyer)} have ${names.lot(lot)} for ${briefMoney(price)}.`;
  return `${sale} Owning that would have earned it ${briefMoney(worth)} more.`;
}

/** @type {(at: number, foul: Foul, viewer: Viewer) => string} */
function offence(at, { reason, out, detail }, { outline }) {
  const auction = outline.auctions.find(({ from, to }) => from <= at && at < to);
  const when = auction ? `In auction ${auction.number}` : "Before the bidding";
  const deed = auction ? DEEDS[reason] : "failed to get ready";
  return `${when} it ${deed}, and was put out of the ${out}${detail ? `: ${detail}` : "."}`;
}

/** @param {NonNullable<Lessons["ranOut"]>} ranOut */
function shortage({ auction, left, tooDear, later }) {
  const lots =
    later === 1 ? "the last lot" : `${tooDear === later ? "any" : tooDear} of the ${later} lots that remained`;
  return `Its money ran out in auction ${auction}. It had ${briefMoney(left)} left, too little for ${lots}.`;
}
