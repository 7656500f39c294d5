import { outMark, withMarks } from "../common/colours.js";
import { element, fill } from "../common/dom.js";
import { briefMoney, count, exactMoney, money } from "../common/format.js";
import { STATE } from "./moment.js";
import { whenChanged } from "./viewer.js";

/** @import { Result } from "./types.js" */
/** @import { Viewer } from "./viewer.js" */

/**
 * The live ranking, which is also the map's legend. Under a what-if it marks what differs from the real game.
 * @param {HTMLElement} body
 * @param {Viewer} viewer
 * @param {(company: number) => void} [onPick]
 */
export function mountLiveRanking(body, viewer, onPick) {
  const { names, outline } = viewer;
  const whatIf = () => (viewer.selection.give.size > 0 ? viewer.earnings : undefined);
  const picked = () => (viewer.selection.tab === "inspect" ? viewer.selection.company : null);
  const dropouts = () => outline.dropoutsBy(viewer.moment.at);
  // The buttons outlive each redraw, so that one can be clicked or keep the focus while the game plays.
  const labels = outline.game.companies.map((_, company) =>
    onPick
      ? element("button", { class: "plain", click: () => onPick(company) }, names.badge(company))
      : names.badge(company),
  );

  const draw = () => {
    const real = viewer.moment.ranking;
    const earnings = whatIf();
    const shown = earnings?.ranking ?? real;
    const owners = earnings ? viewer.owners : viewer.moment.owners;
    const buyer = viewer.moment.ended ? undefined : viewer.moment.auction?.award?.company;
    const focused = document.activeElement;
    const rows = shown
      .toSorted((a, b) => a.rank - b.rank)
      .map((row) => {
        const marks = [
          names.classes(row.company),
          row.company === buyer && "buyer",
          row.company === picked() && "picked",
        ];
        return element(
          "tr",
          { class: marks.filter(Boolean).join(" "), "data-company": row.company },
          element("td", { class: "figure muted" }, String(row.rank)),
          element(
            "th",
            { scope: "row" },
            withMarks(labels[row.company], dropouts().includes(row.company) && outMark()),
          ),
          ...figures(
            row,
            real[row.company],
            linksOf(owners, row.company),
            linksOf(viewer.moment.owners, row.company),
            outline.start.budget,
          ),
        );
      });
    const unsold = element("td", { class: "figure" }, count(linksOf(owners, STATE)));
    const legend = element("th", { scope: "row" }, element("span", { class: "company state" }, "unsold"));
    fill(
      body,
      ...rows,
      element("tr", { class: "muted" }, element("td"), legend, unsold, element("td", { colspan: 4 })),
    );
    if (focused instanceof HTMLElement && body.contains(focused)) focused.focus({ preventScroll: true });
  };
  const inputs = () => [
    viewer.moment.closed,
    viewer.moment.ended,
    viewer.moment.auction?.award,
    outline.start,
    dropouts().length,
    whatIf(),
    picked(),
  ];
  viewer.watch(whenChanged(inputs, draw));
}

/** @type {(owners: number[], company: number) => number} */
const linksOf = (owners, company) => owners.filter((owner) => owner === company).length;

/** @type {(row: Result, real: Result, links: number, realLinks: number, budget: number) => HTMLElement[]} */
const figures = (row, real, links, realLinks, budget) =>
  [
    [count(links), difference(links - realLinks, count, count)],
    [money(row.spent)],
    [money(budget - row.spent)],
    [money(row.annualRevenue), difference(row.annualRevenue - real.annualRevenue, briefMoney, exactMoney)],
    [money(row.profit), difference(row.profit - real.profit, briefMoney, exactMoney)],
  ].map((content) => element("td", { class: "figure" }, ...content));

/**
 * @param {number} change
 * @param {(size: number) => string} short
 * @param {(size: number) => string} exact
 */
function difference(change, short, exact) {
  if (Math.abs(change) < 0.5) return null;
  const [kind, sign] = change > 0 ? ["good", "+"] : ["bad", "−"];
  return element(
    "span",
    { class: `difference ${kind}`, title: sign + exact(Math.abs(change)) },
    sign + short(Math.abs(change)),
  );
}
