import { fetchJson, sitePath, sleep } from "../common/api.js";
import { badge } from "../common/colours.js";
import { element, fill, find } from "../common/dom.js";
import { count } from "../common/format.js";
import { mapLabels, playerLabel } from "./report.js";

/** @import { Cell, Report } from "./report.js" */

const PAGE_SIZE = 200;
const PAUSE_MILLIS = 2000;

/**
 * A tournament's games, a page at a time. Each opens in the viewer.
 * @param {string} id
 * @param {(error: unknown) => void} onError
 * @returns {(report: Report) => void} redraws it
 */
export function mountGrid(id, onError) {
  const grid = find("#grid");
  let page = 1;
  let drawn = "";
  let stale = false;
  let drawing = false;
  /** @type {Report} */
  let report;

  async function draw() {
    const asked = page;
    /** @type {Cell[]} */
    const cells = (await fetchJson(`/api/tournaments/${id}/games?page=${page}&size=${PAGE_SIZE}`)).items;
    if (asked !== page) return;
    // The links are kept, so that one can be clicked while the tournament runs.
    if (drawn !== String(cells.map((cell) => cell.id))) {
      drawn = String(cells.map((cell) => cell.id));
      grid.dataset.page = String(page);
      fill(grid, ...cells.map((cell) => element("li", {}, element("a", { href: sitePath(`/games/${cell.id}`) }))));
    }
    grid.querySelectorAll("a").forEach((link, place) => mark(link, cells[place], report));
    const last = Math.min(page * PAGE_SIZE, report.gamesTotal);
    find("#grid-pages").hidden = report.gamesTotal <= PAGE_SIZE;
    find("#grid-pages span").textContent = `${count((page - 1) * PAGE_SIZE + 1)} to ${count(last)}`;
    find("#earlier", HTMLButtonElement).disabled = page === 1;
    find("#later", HTMLButtonElement).disabled = last === report.gamesTotal;
  }

  /** Every spectator fetches the grid, so it is refreshed less often than reports arrive, to spare the server. */
  async function keepUp() {
    stale = true;
    if (drawing) return;
    for (drawing = true; stale; await sleep(PAUSE_MILLIS)) {
      stale = false;
      await draw().catch(onError);
    }
    drawing = false;
  }

  /** @param {number} step */
  const turn = (step) => {
    page = Math.max(1, Math.min(page + step, Math.ceil(report.gamesTotal / PAGE_SIZE)));
    draw().catch(onError);
  };
  find("#earlier").addEventListener("click", () => turn(-1));
  find("#later").addEventListener("click", () => turn(1));
  return (latest) => {
    report = latest;
    keepUp();
  };
}

/**
 * A cell is redrawn only when its game has changed, since a redraw would swallow a click.
 * @type {(link: HTMLElement, cell: Cell, report: Report) => void}
 */
const mark = (link, { slot, map, status, winners, note }, report) => {
  if (link.dataset.status === status) return;
  const names = winners.map((number) => playerLabel(report, number));
  const mapLabel = mapLabels(report)[map];
  const outcome = winners.length > 0 ? `won by ${names.join(" and ")}` : status.toLowerCase();
  link.dataset.status = status;
  link.title = `Game ${slot + 1} on ${mapLabel}: ${outcome}${note ? `. ${note}` : ""}`;
  link.classList.toggle("cut-short", note !== null);
  fill(
    link,
    element("span", {}, element("b", {}, String(slot + 1)), note && " · cut short", ` · ${mapLabel}`),
    winners.length === 1
      ? badge(names[0], report.colours[winners[0]])
      : element("span", {}, winners.length > 1 ? `${winners.length} share first place` : outcome),
  );
};
