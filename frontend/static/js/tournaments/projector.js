// Plays a tournament's games one after another, beside the standings so far, and ends on the podium.
import { fetchJson, messageOf, sleep } from "../common/api.js";
import { element, fill, find, leaveSpaceToThePage } from "../common/dom.js";
import { count, plural } from "../common/format.js";
import { showTrouble } from "../common/status.js";
import { mountBanner } from "../viewer/banner.js";
import { mountBoard } from "../viewer/board.js";
import { Playback, SPEEDS } from "../viewer/playback.js";
import { mountLiveRanking } from "../viewer/live-ranking.js";
import { Viewer } from "../viewer/viewer.js";
import { briefStandingsTable, podiumSteps } from "./tables.js";

/** @import { Report } from "./report.js" */

const USUAL_SPEED = 8;
/** How long a game's result stays up, at the usual speed. */
const RESULT_MILLIS = 4000;
const TICK_MILLIS = 100;
const POLL_MILLIS = 2000;

const page = find("#projector");
const route = `/api/tournaments/${page.dataset.tournament}`;
const speed = find("#speed", HTMLSelectElement);

/** The game to show, counted from 1. Past the last comes the podium. */
let wanted = Math.max(1, parseInt(new URLSearchParams(location.search).get("game") ?? "") || 1);
let total = Infinity;
let paused = false;
/** @type {Playback | undefined} */
let playback;

/** @param {number} [after] how many of the schedule's games count; all if left out */
async function showStandings(after) {
  /** @type {Report} */
  const report = await fetchJson(after === undefined ? route : `${route}?after=${after}`);
  total = report.gamesTotal;
  find("#so-far-title").textContent = `Standings after ${plural(report.gamesFinished, "game")}`;
  fill(find("#tournament-standings"), briefStandingsTable(report));
  return report;
}

/** @param {number} number */
async function showGame(number) {
  const [cell] = (await fetchJson(`${route}/games?page=${number}&size=1`)).items;
  const sofar = await showStandings(number - 1);
  if (cell?.status === "CANCELLED" && sofar.status === "CANCELLED") {
    if (sofar.gamesFinished === (await fetchJson(route)).gamesFinished) wanted = total + 1;
  }
  if (!cell || ["FAILED", "CANCELLED"].includes(cell.status)) return;
  const viewer = await Viewer.open(cell.id);
  find("#game-title").textContent = `Game ${count(number)} of ${count(total)}: ${viewer.outline.game.mapName}`;
  await viewer.goTo(1);
  mountBanner(find("#banner"), viewer);
  mountLiveRanking(find("#live-ranking tbody"), viewer);
  const map = mountBoard(find("#map"), viewer);
  playback = new Playback(viewer);
  playback.setSpeed(Number(speed.value));
  if (!paused) playback.play();
  page.setAttribute("aria-busy", "false");
  try {
    const isOver = () => viewer.outline.isOver && viewer.moment.at === viewer.last;
    while (wanted === number && !isOver()) {
      if (viewer.outline.restarted) throw new Error("The game was interrupted, and begins again.");
      await sleep(TICK_MILLIS);
    }
    await showStandings(number);
    for (let shown = 0; wanted === number && shown < RESULT_MILLIS; await sleep(TICK_MILLIS)) {
      shown += paused ? 0 : TICK_MILLIS * Math.max(1, Number(speed.value) / USUAL_SPEED);
    }
  } finally {
    playback.pause();
    playback = undefined;
    viewer.close();
    map.remove();
  }
}

/** @param {boolean} shown */
function showFinale(shown) {
  for (const part of ["#banner", "#map", "#this-game", "#play", "#speed", "#next", "#to-podium"])
    find(part).hidden = shown;
  find("#finale").hidden = !shown;
}

async function showPodium() {
  showFinale(true);
  wanted = total + 1;
  for (let isOver = false; wanted > total; await sleep(isOver ? TICK_MILLIS : POLL_MILLIS)) {
    if (isOver) continue;
    const report = await showStandings();
    isOver = ["FINISHED", "CANCELLED"].includes(report.status);
    fill(find("#podium"), ...(isOver ? podiumSteps(report) : [element("li", {}, "Games are still being played…")]));
    page.setAttribute("aria-busy", "false");
  }
  showFinale(false);
}

async function run() {
  for (;;) {
    const number = wanted;
    try {
      history.replaceState(null, "", `?game=${Math.min(number, total + 1)}`);
      await (number > total ? showPodium() : showGame(number));
      showTrouble("");
      if (wanted === number) wanted++;
    } catch (error) {
      showTrouble(messageOf(error));
      await sleep(POLL_MILLIS);
    }
  }
}

function togglePause() {
  paused = !paused;
  find("#play").textContent = paused ? "Play" : "Pause";
  if (paused) playback?.pause();
  else playback?.resume();
}

fill(speed, ...SPEEDS.map((each) => element("option", { value: each, selected: each === USUAL_SPEED }, `${each}×`)));
speed.addEventListener("change", () => playback?.setSpeed(Number(speed.value)));
find("#play").addEventListener("click", togglePause);
find("#next").addEventListener("click", () => wanted++);
find("#to-podium").addEventListener("click", () => (wanted = total + 1));
find("#full-screen").addEventListener("click", () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
);
addEventListener("keydown", ({ key, target }) => {
  if (key === " " && target === document.body) togglePause();
  if (key === "PageDown" || (key === "ArrowRight" && target !== speed)) wanted = Math.min(wanted, total) + 1;
  if (key === "PageUp" || (key === "ArrowLeft" && target !== speed)) wanted = Math.max(1, wanted - 1);
});
leaveSpaceToThePage();
run();
