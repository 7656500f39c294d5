import { outMark, withMarks } from "../common/colours.js";
import { element, fill, find } from "../common/dom.js";
import { money } from "../common/format.js";

/** @import { Viewer } from "./viewer.js" */

/** The final ranking, which stays out of the page until it is reached or asked for. @param {Viewer} viewer */
export function mountRanking(viewer) {
  const card = find("#ranking");
  let wasEnded = false;

  /** @param {boolean} visible */
  const show = (visible) => {
    card.hidden = !visible;
    const results = visible ? viewer.outline.game.results.toSorted((a, b) => a.rank - b.rank) : [];
    const most = Math.max(1, ...results.map((result) => Math.abs(result.profit)));
    const dropouts = viewer.outline.dropoutsBy(Infinity);
    const rows = results.map(({ rank, company, profit }) => {
      const row = element(
        "li",
        { class: viewer.names.classes(company), "data-rank": rank },
        element("span", { class: "rank" }, String(rank)),
        withMarks(viewer.names.badge(company), dropouts.includes(company) && outMark()),
        money(profit),
      );
      row.style.setProperty("--share", `${(100 * Math.max(0, profit)) / most}%`);
      return row;
    });
    fill(find("#ranking ol"), ...rows);
  };

  find("#show-ranking").addEventListener("click", () => show(Boolean(card.hidden)));
  find("#hide-ranking").addEventListener("click", () => show(false));
  viewer.watch(() => {
    find("#show-ranking").hidden = viewer.outline.game.status !== "FINISHED";
    // The card would cover the map, so it stays closed while the user studies a link, a journey or a what-if.
    const studying = ["inspect", "journey", "what-if"].includes(viewer.selection.tab);
    if (viewer.moment.ended !== wasEnded) show(viewer.moment.ended && !studying);
    wasEnded = viewer.moment.ended;
  });
}
