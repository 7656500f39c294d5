import { element, fill, find } from "../../common/dom.js";
import { briefMoney, plural } from "../../common/format.js";
import { whenChanged } from "../viewer.js";

/** @import { Playback } from "../playback.js" */
/** @import { Award } from "../types.js" */
/** @import { Viewer } from "../viewer.js" */

/** @typedef {{ kind: string, auction: number, at: number, company: number, amount: number }} KeyMoment */

/**
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function momentsPanel(viewer, playback) {
  /** @returns {KeyMoment[] | undefined} */
  const moments = () => viewer.lookups.get("moments", { auctions: viewer.outline.auctions.length });
  return whenChanged(
    () => [moments()],
    () => {
      const known = moments();
      if (!known) return;
      const items = known.flatMap((moment) => {
        const award = viewer.outline.auctions[moment.auction - 1]?.award;
        if (!award) return [];
        const [title, story] = describe(moment, award, viewer);
        const button = element(
          "button",
          { class: "moment", "data-kind": moment.kind, click: () => playback.seek(moment.at) },
          element("b", {}, title),
          element("small", {}, `Auction ${moment.auction}`),
          element("span", {}, story),
        );
        return element("li", {}, button);
      });
      const none = viewer.outline.auctions.some(({ award }) => award)
        ? "No sale stands out."
        : "Nothing has been sold.";
      fill(find("#moments"), ...items, items.length === 0 && element("li", { class: "muted" }, none));
    },
  );
}

/**
 * @param {KeyMoment} moment
 * @param {Award} award
 * @param {Viewer} viewer
 */
function describe({ kind, company, amount }, award, { names }) {
  const purchase = `${names.owner(award.company)} buys ${names.lot(award.links)} for ${briefMoney(award.amount)}`;
  switch (kind) {
    case "BARGAIN":
      return ["Best bargain", `${purchase}, and it ends up earning ${briefMoney(amount)} more than that.`];
    case "OVERPAYMENT":
      return ["Worst overpayment", `${purchase}, and it ends up earning ${briefMoney(amount)} less than that.`];
    case "BIDDING_WAR":
      return ["Longest bidding war", `After ${plural(amount, "bid")}, ${purchase}.`];
    case "BLOW":
      return [
        "Hardest blow to a rival",
        `${purchase}, which takes ${briefMoney(amount)} from ${names.owner(company)}.`,
      ];
    default:
      // Naming the company would give away the winner.
      return ["Last change of leader", "From here on, no one else is alone at the top."];
  }
}
