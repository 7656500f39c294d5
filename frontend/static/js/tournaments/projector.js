// Plays a tournament's games one after another, beside the standings so far, and ends on the podium.
// With ?debrief it plays only the games worth showing, each from its moment.
import { fetchJson, messageOf, sleep } from "../common/api.js";
import { element, fill, find, leaveSpaceToThePage } from "../common/dom.js";
import { count, plural } from "../common/format.js";
import { showTrouble } from "../common/status.js";
import { loadDebrief } from "../debrief/debrief.js";
import { mountBanner } from "../viewer/banner.js";
import { mountBoard } from "../viewer/board.js";
import { discuss, endDiscussion, isDiscussionKey } from "../viewer/discussion.js";
import { Playback, SPEEDS } from "../viewer/playback.js";
import { mountLiveRanking } from "../viewer/live-ranking.js";
import { Viewer } from "../viewer/viewer.js";
import { mapLabels, missingGames } from "./report.js";
import { briefStandingsTable, podiumSteps } from "./tables.js";

/** @import { ShownGame } from "../debrief/types.js" */
/** @import { Report } from "./report.js" */

const USUAL_SPEED = 8;
/** How long a game's result stays up, at the usual speed. */
const RESULT_MILLIS = 4000;
/** How long a game worth showing waits at its moment, while its reason is read. */
const REASON_MILLIS = 8000;
const TICK_MILLIS = 100;
const POLL_MILLIS = 2000;
/** The most rows that the side holds in large type. With more, its two tables take turns. */
const ROWS_TOGETHER = 12;

const page = find("#projector");
const route = `/api/tournaments/${page.dataset.tournament}`;
const speed = find("#speed", HTMLSelectElement);

const query = new URLSearchParams(location.search);

/** The game to show, counted from 1. Past the last comes the podium. */
let wanted = Math.max(1, parseInt(query.get("game") ?? "") || 1);
/** Where the first game opens, which after a discussion is where it was left. */
let opensAt = parseInt(query.get("at") ?? "") || 0;
/** @type {ShownGame[] | undefined} */
let playlist;
const mode = query.has("debrief") ? "?debrief&" : "?";
let total = Infinity;
let paused = false;
let closeUp = true;
/** @type {Playback | undefined} */
let playback;
/** @type {Viewer | undefined} */
let onShow;

/** @param {number} [after] how many of the schedule's games count; all if left out */
async function showStandings(after) {
  /** @type {Report} */
  const report = await fetchJson(after === undefined ? route : `${route}?after=${after}`);
  total = playlist?.length ?? report.gamesTotal;
  find("#so-far-title").textContent = `Standings after ${plural(report.gamesFinished, "game")}`;
  fill(find("#tournament-standings"), briefStandingsTable(report));
  page.style.setProperty("--players", String(report.standings.length));
  return report;
}

/** Chooses which table the side panel shows when it has no room for both. @param {boolean} standings */
function swapTo(standings) {
  page.classList.toggle("on-standings", standings);
  find("#swap").setAttribute("aria-pressed", String(standings));
}

const swap = () => swapTo(!page.classList.contains("on-standings"));

/** Waits while a result is read. @param {number} number of the game on show */
async function linger(number) {
  for (let shown = 0; wanted === number && shown < RESULT_MILLIS; await sleep(TICK_MILLIS)) {
    shown += paused ? 0 : TICK_MILLIS * Math.max(1, Number(speed.value) / USUAL_SPEED);
  }
}

/** @param {number} number */
async function showGame(number) {
  const pick = playlist?.[number - 1];
  const [cell] = (await fetchJson(`${route}/games?page=${pick?.number ?? number}&size=1`)).items;
  const sofar = await showStandings(pick ? undefined : number - 1);
  if (cell?.status === "CANCELLED" && sofar.status === "CANCELLED") {
    if (sofar.gamesFinished === (await fetchJson(route)).gamesFinished) wanted = total + 1;
  }
  if (!cell || ["FAILED", "CANCELLED"].includes(cell.status)) return;
  const viewer = await Viewer.open(cell.id);
  const which = pick
    ? `${number} of ${total} · Game ${count(pick.number)}`
    : `Game ${count(number)} of ${count(total)}`;
  find("#game-title").textContent = `${which}: ${mapLabels(sofar)[cell.map]}`;
  const crowded = viewer.outline.game.companies.length + sofar.standings.length > ROWS_TOGETHER;
  page.classList.toggle("crowded", crowded);
  swapTo(false);
  await viewer.goTo(opensAt || (pick?.at ?? 1));
  opensAt = 0;
  onShow = viewer;
  find("#reason").textContent = pick?.why ?? "";
  viewer.select({ closeUp });
  mountBanner(find("#banner"), viewer);
  mountLiveRanking(find("#live-ranking tbody"), viewer);
  const map = mountBoard(find("#map"), viewer);
  playback = new Playback(viewer);
  playback.setSpeed(Number(speed.value));
  page.setAttribute("aria-busy", "false");
  try {
    const isOver = () => viewer.outline.isOver && viewer.moment.at === viewer.last;
    // A game worth showing waits while its reason is read. After a pause, only the teacher starts it.
    for (let held = 0; pick && !paused && wanted === number && held < REASON_MILLIS; held += TICK_MILLIS) {
      await sleep(TICK_MILLIS);
    }
    if (!paused && !isOver()) playback.play();
    while (wanted === number && !isOver()) {
      if (viewer.outline.restarted) throw new Error("The game was interrupted, and begins again.");
      await sleep(TICK_MILLIS);
    }
    if (!pick) await showStandings(number);
    await linger(number);
    if (crowded && wanted === number) {
      swapTo(true);
      await linger(number);
    }
  } finally {
    playback.pause();
    playback = undefined;
    onShow = undefined;
    viewer.close();
    map.remove();
  }
}

/** @param {boolean} shown */
function showFinale(shown) {
  for (const part of [
    "#banner",
    "#reason",
    "#map",
    "#this-game",
    "#play",
    "#speed",
    "#next",
    "#discuss",
    "#swap",
    "#close-up",
    "#to-podium",
  ])
    find(part).hidden = shown;
  find("#finale").hidden = !shown;
  swapTo(shown);
}

async function showPodium() {
  showFinale(true);
  wanted = total + 1;
  let drawn = "";
  for (let isFinal = false; wanted > total; await sleep(isFinal ? TICK_MILLIS : POLL_MILLIS)) {
    if (isFinal) continue;
    const report = await showStandings();
    const isOver = ["FINISHED", "CANCELLED"].includes(report.status);
    // Missing games may yet be played.
    const missing = missingGames(report);
    isFinal = isOver && !missing;
    const state = [report.status, report.gamesFinished, missing].join();
    if (state === drawn) continue;
    drawn = state;
    const waiting = isOver ? [] : [element("li", {}, "Games are still being played…")];
    fill(find("#podium"), ...(isFinal ? podiumSteps(report) : waiting));
    find("#incomplete b").textContent = missing;
    find("#incomplete").hidden = !missing;
    find("#cut-short").textContent = `${plural(report.gamesCutShort, "game")} cut short by the staff`;
    find("#cut-short").hidden = report.gamesCutShort === 0;
    page.setAttribute("aria-busy", "false");
  }
  showFinale(false);
}

async function run() {
  for (;;) {
    const number = wanted;
    try {
      if (query.has("debrief") && !playlist) {
        playlist = (await loadDebrief(page.dataset.tournament ?? ""))[0].games;
        total = playlist.length;
      }
      history.replaceState(null, "", `${mode}game=${Math.min(number, total + 1)}`);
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

function toggleCloseUp() {
  closeUp = !closeUp;
  find("#close-up").setAttribute("aria-pressed", String(closeUp));
  onShow?.select({ closeUp });
}

/** Opens the game's page. The position and the speed go into this address first, so that going back restores them. */
function discussGame() {
  if (!onShow) return;
  if (!paused) togglePause();
  history.replaceState(null, "", `${mode}game=${wanted}&at=${onShow.moment.at}&speed=${speed.value}`);
  discuss(onShow.outline.game.id, onShow.moment.at);
}

const firstSpeed = SPEEDS.find((each) => String(each) === query.get("speed")) ?? USUAL_SPEED;
fill(speed, ...SPEEDS.map((each) => element("option", { value: each, selected: each === firstSpeed }, `${each}×`)));
if (query.has("at")) togglePause();
addEventListener("pageshow", endDiscussion);
find("#discuss").addEventListener("click", discussGame);
find("#swap").addEventListener("click", swap);
find("#close-up").addEventListener("click", toggleCloseUp);
speed.addEventListener("change", () => playback?.setSpeed(Number(speed.value)));
find("#play").addEventListener("click", togglePause);
find("#next").addEventListener("click", () => wanted++);
find("#to-podium").addEventListener("click", () => (wanted = total + 1));
find("#full-screen").addEventListener("click", () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
);
addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (isDiscussionKey(event)) discussGame();
  if (key === "s") swap();
  if (key === "c" && !event.ctrlKey && !event.metaKey) toggleCloseUp();
  if (key === " " && target === document.body) togglePause();
  if (key === "PageDown" || (key === "ArrowRight" && target !== speed)) wanted = Math.min(wanted, total) + 1;
  if (key === "PageUp" || (key === "ArrowLeft" && target !== speed)) wanted = Math.max(1, wanted - 1);
});
leaveSpaceToThePage();
run();
