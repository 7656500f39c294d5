import { fetchJson, messageOf, sitePath } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { count, duration, plural } from "../common/format.js";
import { showStatus, showTrouble } from "../common/status.js";
import { mountDebrief } from "../debrief/debrief.js";
import { mountGrid } from "./grid.js";
import { mountHurry } from "./hurry.js";
import { follow, mapLabels, missingGames } from "./report.js";
import { byMapTable, figuresTable, headToHeadTable, podiumSteps, standingsTable } from "./tables.js";

/** @import { Cell, Report } from "./report.js" */

const page = find("#tournament");
const id = page.dataset.tournament ?? "";
const fail = (/** @type {unknown} */ error) => showTrouble(messageOf(error));
const route = `/api/tournaments/${id}`;
const drawGrid = mountGrid(id, fail);
const drawDebrief = mountDebrief(id, fail);
const updateHurry = mountHurry(route, order, fail);

/** Posts a staff order. One that adds a note reloads the page, as the socket sends no notes. @param {string} path */
async function order(path) {
  try {
    await fetchJson(path, { method: "POST" });
    if (!/\/(pause|resume|end)$/.test(path)) location.reload();
  } catch (error) {
    fail(error);
  }
}

/**
 * @param {string} selector
 * @param {number} games
 * @param {string} fate
 */
function showCount(selector, games, fate) {
  find(selector).textContent = `${plural(games, "game")} ${fate}`;
  find(selector).hidden = games === 0;
}

/** @param {Report} report */
function progressOf({ gamesFinished, gamesTotal, gamesRunning, secondsLeft }) {
  const parts = [
    `${count(gamesFinished)} of ${plural(gamesTotal, "game")} finished`,
    gamesRunning > 0 && `${count(gamesRunning)} being played`,
    secondsLeft !== null && `about ${duration(Math.max(1, secondsLeft))} left`,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** @param {Report} report */
async function drawFailures(report) {
  const { gamesFailed } = report;
  const maps = mapLabels(report);
  /** @type {Cell[]} */
  const failed = gamesFailed > 0 ? await fetchJson(`${route}/failures`) : [];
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
  find("#failures b").textContent = missingGames(report);
  find("#failures").hidden = !missingGames(report);
}

/** @param {Report} report */
async function draw(report) {
  const status = report.stage === "FINISHED" && page.dataset.provisional === "true" ? "PROVISIONAL" : report.stage;
  showStatus(status);
  showCount("#failed", report.gamesFailed, "failed");
  showCount("#cancelled", report.gamesCancelled, "cancelled");
  showCount("#cut-short", report.gamesCutShort, "cut short");
  showCount("#cut-short-notice span", report.gamesCutShort, "ended early or lacked a bot, by order of the staff.");
  find("#cut-short-notice").hidden = report.gamesCutShort === 0;
  find("#seed").textContent = String(report.seed);
  Object.assign(find("#bar"), { max: report.gamesTotal, value: report.gamesFinished });
  find("#progress").textContent = progressOf(report);
  fill(find("#podium"), ...(status === "FINISHED" ? podiumSteps(report) : []));
  fill(find("#standings"), standingsTable(report, page.dataset.noun ?? "Player"));
  fill(find("#figures"), figuresTable(report));
  fill(find("#by-map"), byMapTable(report));
  fill(find("#head-to-head"), headToHeadTable(report));
  drawGrid(report);
  drawDebrief(report);
  updateHurry(report);
  await drawFailures(report);
  page.setAttribute("aria-busy", "false");
}

for (const button of page.querySelectorAll("[data-order]")) {
  button.addEventListener("click", () => {
    const question = button.getAttribute("data-ask");
    if (!question || confirm(question)) order(`${route}/${button.getAttribute("data-order")}`);
  });
}
follow(id, (report) => draw(report).catch(fail), showTrouble);
