import { element, fill } from "../common/dom.js";
import { count, km, money } from "../common/format.js";

/** @import { LinkFigures } from "./traffic-map.js" */
/** @typedef {LinkFigures & { link: number, name: string, km: number }} Row */
/** @typedef {{ heading: string, key: (row: Row) => number | string, show?: (row: Row) => Node | string }} Column */

const FIRST_ROWS = 200;
const NAMES = new Intl.Collator("en", { numeric: true });
const TIMES = new Intl.NumberFormat("en-US", { minimumFractionDigits: 1, maximumFractionDigits: 1 });

/** Worth ÷ minimum. A link with no minimum gets Infinity, or 0 if it is also worthless. @param {Row} row */
const bargain = (row) => (row.likelyWorth === 0 ? 0 : row.likelyWorth / row.minimumBid);

/** @type {Column[]} the first holds the link's name */
const COLUMNS = [
  { heading: "Link", key: (row) => row.name },
  { heading: "No.", key: (row) => row.link, show: (row) => String(row.link) },
  { heading: "Length", key: (row) => row.km, show: (row) => km(row.km) },
  { heading: "Passengers a year", key: (row) => row.passengers, show: (row) => count(row.passengers) },
  { heading: "Minimum bid", key: (row) => row.minimumBid, show: (row) => money(row.minimumBid) },
  { heading: "Likely worth", key: (row) => row.likelyWorth, show: (row) => money(row.likelyWorth) },
  {
    heading: "Worth ÷ minimum",
    key: bargain,
    show: (row) => (row.minimumBid === 0 ? "no minimum" : `${TIMES.format(bargain(row))}×`),
  },
];
const WORTH = 5;

/** @type {(a: number | string, b: number | string) => number} */
const compare = (a, b) => (typeof a === "string" ? NAMES.compare(a, String(b)) : Number(a > +b) - Number(a < +b));

/**
 * Shows the links, sorted by the heading last pressed.
 * @param {HTMLElement} container
 * @param {HTMLElement} more a button that shows the rows past the first
 * @param {Row[]} rows
 * @param {(link: number) => void} onLink
 */
export function showLinkTable(container, more, rows, onLink) {
  const body = element("tbody");
  const heads = COLUMNS.map(({ heading, show }, column) =>
    element(
      "th",
      { scope: "col", class: show && "figure" },
      element("button", { class: "plain", click: () => sortBy(column) }, heading),
    ),
  );
  let shown = FIRST_ROWS;

  /** @param {number} column */
  function sortBy(column) {
    const order = heads[column].getAttribute("aria-sort");
    const ascending = order ? order === "descending" : column < 2;
    heads.forEach((head) => head.removeAttribute("aria-sort"));
    heads[column].setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const { key } = COLUMNS[column];
    rows.sort((a, b) => (ascending ? 1 : -1) * compare(key(a), key(b)) || a.link - b.link);
    draw();
  }

  function draw() {
    fill(body, ...rows.slice(0, shown).map((row) => element("tr", {}, ...COLUMNS.map((column) => cell(row, column)))));
    more.hidden = shown >= rows.length;
  }

  /** @type {(row: Row, column: Column) => HTMLElement} */
  const cell = (row, { show }) =>
    show
      ? element("td", { class: "figure" }, show(row))
      : element("td", {}, element("button", { class: "plain", click: () => onLink(row.link) }, row.name));

  more.textContent = `Show all ${count(rows.length)} links`;
  more.addEventListener("click", () => {
    shown = rows.length;
    draw();
  });
  sortBy(WORTH);
  fill(container, element("table", {}, element("thead", {}, element("tr", {}, ...heads)), body));
}
