// The staff's ways to have a tournament over sooner: end a game as it stands, or take a player out.
import { fetchJson, sitePath } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { duration } from "../common/format.js";
import { mapLabels, playerLabel } from "./report.js";

/** @import { Cell, Report } from "./report.js" */

const POLL_MILLIS = 1500;

/**
 * @param {string} route the tournament's
 * @param {(path: string) => Promise<void>} order posts to a path
 * @param {(error: unknown) => void} onError
 * @returns {(report: Report) => void} takes in a report
 */
export function mountHurry(route, order, onError) {
  const box = document.querySelector("#hurry");
  if (!(box instanceof HTMLDetailsElement)) return () => {};
  const players = find("#player-to-take-out", HTMLSelectElement);
  /** @type {Report | undefined} */
  let report;
  let shown = "";

  const listRunning = async () => {
    if (!report || !box.open || box.hidden) return;
    const maps = mapLabels(report);
    /** @type {[Cell[], number[]]} */
    const [cells, seconds] = await Promise.all([fetchJson(`${route}/running`), fetchJson(`${route}/seconds`)]);
    nameSlowest(report, seconds);
    // A redraw would swallow a click.
    if (String(cells.map(({ id }) => id)) === shown) return;
    shown = String(cells.map(({ id }) => id));
    fill(find("#running"), ...cells.map((cell) => runningItem(cell, maps[cell.map], order)));
  };
  box.addEventListener("toggle", () => listRunning().catch(onError));
  setInterval(() => listRunning().catch(onError), POLL_MILLIS);
  find("#take-out").addEventListener("click", () => {
    if (players.value && confirm(`Take ${players.selectedOptions[0].text} out of the games that remain?`)) {
      order(`${route}/take-out?player=${players.value}`);
    }
  });

  return (latest) => {
    if (String(latest.players) !== String(report?.players)) {
      const options = latest.players.map((_, number) =>
        element("option", { value: number }, playerLabel(latest, number)),
      );
      fill(players, element("option", { value: "" }, "Choose a player"), ...options);
    }
    report = latest;
  };
}

/** @type {(report: Report, seconds: number[]) => void} */
function nameSlowest(report, seconds) {
  const most = Math.max(...seconds);
  const all = seconds.reduce((sum, each) => sum + each, 0);
  const line = find("#slowest");
  line.hidden = most === 0;
  fill(
    line,
    element("b", {}, playerLabel(report, seconds.indexOf(most))),
    ` is the slowest: it took ${duration(most)} of the bots’ ${duration(all)} in the latest games.`,
  );
}

/** @type {(cell: Cell, map: string, order: (path: string) => Promise<void>) => HTMLElement} */
function runningItem({ id, slot }, map, order) {
  const end = element("button", { class: "small" }, "End it as it stands");
  end.addEventListener("click", () => {
    end.textContent = "Ending…";
    order(`/api/games/${id}/end`);
  });
  const link = element("a", { href: sitePath(`/games/${id}`) }, `Game ${slot + 1} on ${map}`);
  return element("li", { class: "actions" }, link, end);
}
