import { fetchJson, sitePath, sleep } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { count, plural } from "../common/format.js";
import { mapLabels } from "../tournaments/report.js";
import { playerCard } from "./cards.js";
import { mountChart } from "./chart.js";
import { reviewParts } from "./review.js";
import { mountShownGames } from "./shown-games.js";

/** @import { Report } from "../tournaments/report.js" */
/** @import { Debrief, Preparation } from "./types.js" */

const PAUSE_MILLIS = 100;

/**
 * Polls until the server has studied every finished game, and then gives the debrief.
 * @param {string} tournament
 * @param {(progress: Preparation) => void} [onProgress]
 * @returns {Promise<[Debrief, Preparation]>}
 */
export async function loadDebrief(tournament, onProgress) {
  const route = `/api/tournaments/${tournament}/debrief`;
  for (; ; await sleep(PAUSE_MILLIS)) {
    /** @type {Preparation} */
    const progress = await fetchJson(`${route}/preparation`);
    if (progress.studied === progress.finished) return [await fetchJson(route), progress];
    onProgress?.(progress);
  }
}

/** @param {Preparation} progress */
function showProgress({ studied, finished }) {
  find("#studying").hidden = false;
  Object.assign(find("#studying progress"), { max: finished, value: studied });
  find("#studying span").textContent = `Reading the games: ${count(studied)} of ${count(finished)}`;
}

/**
 * The debrief of a tournament that is over.
 * @param {string} id
 * @param {(error: unknown) => void} onError
 * @returns {(report: Report) => void} draws it, if its games have changed
 */
export function mountDebrief(id, onError) {
  const section = find("#debrief");
  const drawChart = mountChart();
  const drawGames = mountShownGames(id);
  let drawnFor = "";
  // A finished tournament's debrief is fetched at once, without waiting for the socket's first report.
  let early = section.dataset.finished === "true" ? loadDebrief(id, showProgress).catch(() => undefined) : undefined;
  find("#print").addEventListener("click", () => print());

  /** @type {(report: Report, state: string) => Promise<void>} */
  async function draw(report, state) {
    const asked = early;
    early = undefined;
    const ready = await asked;
    const [debrief, { own, earlier }] =
      ready?.[0].gamesCovered === report.gamesFinished ? ready : await loadDebrief(id, showProgress);
    if (state !== drawnFor) return;
    const missing = report.gamesTotal - debrief.gamesCovered;
    find("#debrief-basis").textContent =
      `from ${plural(debrief.gamesCovered, "game")}` + (missing > 0 ? `, with ${count(missing)} missing` : "");
    const cardOf = (/** @type {number} */ player) => playerCard(debrief.players[player], report, player);
    fill(
      find("#cards"),
      ...report.standings.filter(({ number }) => number !== own).map(({ number }) => cardOf(number)),
    );
    fill(find("#own-cards"), own !== null && cardOf(own));
    fill(find("#map-cards"), ...mapCards(debrief, report));
    find("#review-basis").textContent =
      `the mean of the games, with the fares of ${plural(report.rules.years, "year")}`;
    fill(find("#review"), ...reviewParts(debrief.auction));
    find("#studying").hidden = true;
    find("#debrief-body").hidden = false;
    drawGames(debrief, report);
    drawChart(debrief, report);
    if (own !== null && earlier) {
      const [before] = await loadDebrief(earlier.tournament);
      const card = playerCard(before.players[earlier.player], report, own, { ...earlier, of: before.players.length });
      if (state === drawnFor) find("#own-cards").append(card);
    }
    section.setAttribute("aria-busy", "false");
  }

  return (report) => {
    section.hidden = !["FINISHED", "CANCELLED"].includes(report.status) || report.gamesFinished === 0;
    const state = section.hidden ? "" : JSON.stringify([report.gamesFinished, report.standings]);
    if (state === drawnFor) return;
    drawnFor = state;
    section.setAttribute("aria-busy", "true");
    find("#debrief-body").hidden = true;
    if (section.hidden) {
      early = undefined;
      return;
    }
    draw(report, state).catch((error) => {
      drawnFor = "";
      onError(error);
    });
  };
}

/** @type {(debrief: Debrief, report: Report) => HTMLElement[]} */
const mapCards = ({ maps }, report) =>
  maps.map(({ sentences }, map) =>
    element(
      "article",
      { class: "card map-card" },
      element("img", { src: sitePath(`/api/maps/${report.mapIds[map]}/thumbnail.svg`), alt: "" }),
      element(
        "div",
        {},
        element("h4", {}, element("a", { href: sitePath(`/maps/${report.mapIds[map]}`) }, mapLabels(report)[map])),
        ...sentences.map((sentence) => element("p", {}, sentence)),
      ),
    ),
  );
