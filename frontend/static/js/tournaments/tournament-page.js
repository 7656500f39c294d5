import { fetchJson, messageOf, sitePath } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { count, duration, plural } from "../common/format.js";
import { showStatus, showTrouble } from "../common/status.js";
import { mountGrid } from "./grid.js";
import { follow, mapLabels } from "./report.js";
import { byMapTable, headToHeadTable, podiumSteps, standingsTable } from "./tables.js";

/** @import { Cell, Report } from "./report.js" */

const page = find("#tournament");
const id = page.dataset.tournament ?? "";
const fail = (/** @type {unknown} */ error) => showTrouble(messageOf(error));
const drawGrid = mountGrid(id, fail);

/** @param {Report} report */
function progressOf({ gamesFinished, gamesTotal, gamesRunning, secondsLeft, seed }) {
  const parts = [
    `${count(gamesFinished)} of ${plural(gamesTotal, "game")} finished`,
    gamesRunning > 0 && `${count(gamesRunning)} being played`,
    secondsLeft !== null && `about ${duration(Math.max(1, secondsLeft))} left`,
    `seed ${seed}`,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** @param {Report} report */
async function drawFailures(report) {
  const { gamesFailed } = report;
  const maps = mapLabels(report);
  /** @type {Cell[]} */
  const failed = gamesFailed > 0 ? await fetchJson(`/api/tournaments/${id}/failures`) : [];
  const items = failed.map((cell) =>
    element(
      "li",
      {},
      element("a", { href: sitePath(`/games/${cell.id}`) }, `Game ${cell.slot + 1} on ${maps[cell.map]}`),
      `: ${cell.failure}`,
    ),
  );
  fill(
    find("#failures ul"),
    ...items,
    gamesFailed > failed.length && element("li", {}, `and ${count(gamesFailed - failed.length)} more`),
  );
  find("#failures").hidden = failed.length === 0;
}

/** @param {Report} report */
async function draw(report) {
  showStatus(report.status);
  find("#failed").textContent = `${plural(report.gamesFailed, "game")} failed`;
  find("#failed").hidden = report.gamesFailed === 0;
  Object.assign(find("#bar"), { max: report.gamesTotal, value: report.gamesFinished });
  find("#progress").textContent = progressOf(report);
  fill(find("#podium"), ...(report.status === "FINISHED" ? podiumSteps(report) : []));
  fill(find("#standings"), standingsTable(report));
  fill(find("#by-map"), byMapTable(report));
  fill(find("#head-to-head"), headToHeadTable(report));
  drawGrid(report);
  await drawFailures(report);
  page.setAttribute("aria-busy", "false");
}

for (const button of page.querySelectorAll("[data-order]")) {
  const order = button.getAttribute("data-order");
  button.addEventListener("click", () => {
    if (order === "cancel" && !confirm("Cancel the games that are left? This cannot be undone.")) return;
    fetchJson(`/api/tournaments/${id}/${order}`, { method: "POST" }).catch(fail);
  });
}
follow(id, (report) => draw(report).catch(fail), showTrouble);
