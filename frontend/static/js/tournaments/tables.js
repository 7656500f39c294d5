import { sitePath } from "../common/api.js";
import { badge, colourClasses, dropoutMark, intervalBar, withMarks } from "../common/colours.js";
import { element, table } from "../common/dom.js";
import { count, duration, money, percent } from "../common/format.js";
import { mapLabels, playerLabel } from "./report.js";

/** @import { Child } from "../common/dom.js" */
/** @import { Report, Standing } from "./report.js" */
/** @typedef {Standing & { colour: number }} Line */

const PODIUM_STEPS = 3;
const STRONGEST_TINT = 55;
/** A grid with more columns than this turns its headings upright. */
const LEVEL_HEADINGS = 6;

/** The standings, with each player named as the page shows it. @param {Report} report */
const linesOf = (report) =>
  report.standings.map((line) => ({
    ...line,
    player: playerLabel(report, line.number),
    colour: report.colours[line.number],
  }));

/** @param {Line} line */
const wins = (line) => String(Number(line.wins.toFixed(1)));

/**
 * @param {Line} line
 * @param {...Child} marks
 */
const player = (line, ...marks) => withMarks(badge(line.player, line.colour), dropoutMark(line.dropouts), ...marks);

/** @param {Line} line */
function rankedPlayer(line) {
  const close = element("abbr", { class: "muted", title: "Cannot be told apart from the next" }, "≈");
  return player(line, line.games > 0 && line.closeToNext && close);
}

/** @param {Line} line */
const rankInterval = ({ interval, scaledRank, colour }) =>
  interval &&
  intervalBar(colour, { ...interval, mean: scaledRank }, `${interval.low.toFixed(2)} to ${interval.high.toFixed(2)}`);

/**
 * The main standings, with only the figures that a class needs.
 * @param {Report} report
 * @param {string} noun what the page calls a player
 */
export const standingsTable = (report, noun) =>
  table(
    [">#", noun, ">Wins", ">Mean rank", ">Mean profit"],
    linesOf(report).map((line) => [
      line.games > 0 ? String(line.place) : "–",
      rankedPlayer(line),
      wins(line),
      line.games > 0 ? line.meanRank.toFixed(2) : "–",
      money(line.meanProfit),
    ]),
  );

/** @param {Report} report */
export const figuresTable = (report) =>
  table(
    ["Player", ">Scaled rank", "95% interval", ">Games", ">Share of revenue", ">Fouls", ">Dropouts", ">CPU"],
    linesOf(report).map((line) => [
      player(line),
      line.games > 0 ? line.scaledRank.toFixed(3) : "–",
      rankInterval(line),
      count(line.games),
      percent(line.profitShare),
      count(line.fouls),
      count(line.dropouts),
      duration(line.cpuSeconds),
    ]),
  );

/** @param {Report} report */
export const briefStandingsTable = (report) =>
  table(
    [">#", "Player", ">Wins", ">Mean rank"],
    linesOf(report).map((line) => [
      String(line.place),
      rankedPlayer(line),
      wins(line),
      line.games > 0 ? line.meanRank.toFixed(2) : "–",
    ]),
  );

/**
 * @param {number} merit from 0, the worst, to 1
 * @param {string} text
 */
function heatCell(merit, text) {
  const cell = element("span", { class: `cell ${merit > 0.5 ? "better" : "worse"}` }, text);
  cell.style.setProperty("--strength", `${2 * STRONGEST_TINT * Math.abs(merit - 0.5)}%`);
  return cell;
}

/**
 * A grid with a row for each player, and columns of one width.
 * @param {Line[]} standings
 * @param {HTMLElement[]} headings
 * @param {(line: Line) => Child[]} cellsOf
 */
function heatTable(standings, headings, cellsOf) {
  const grid = table(
    ["Player", ...headings.map(() => ">")],
    standings.map((line) => [player(line), ...cellsOf(line)]),
  );
  grid.querySelectorAll("th.figure").forEach((cell, column) => cell.append(headings[column]));
  grid.style.setProperty("--columns", String(headings.length));
  grid.classList.toggle("many", headings.length > LEVEL_HEADINGS);
  return grid;
}

/** @param {Report} report */
export const byMapTable = (report) =>
  heatTable(
    linesOf(report),
    mapLabels(report).map((label, map) =>
      element("a", { href: sitePath(`/maps/${report.mapIds[map]}`), title: label }, label),
    ),
    (line) => line.byMap.map((rank) => rank !== null && heatCell(1 - rank, rank.toFixed(2))),
  );

/** @param {Report} report */
export function headToHeadTable(report) {
  const standings = linesOf(report);
  return heatTable(
    standings,
    standings.map((line) => element("span", { title: line.player }, line.player)),
    (line) =>
      standings
        .map(({ number }) => line.against[number])
        .map((share) => share !== null && heatCell(share, `${Math.round(100 * share)}%`)),
  );
}

/** Players who share a place on the podium all stand on it. @param {Report} report */
export const podiumSteps = (report) =>
  linesOf(report)
    .filter((line) => line.place <= PODIUM_STEPS && line.games > 0)
    .map((line) =>
      element(
        "li",
        { class: colourClasses(line.colour), "data-place": line.place },
        element("b", {}, line.player),
        element("small", {}, `won ${wins(line)} of ${count(line.games)} `, dropoutMark(line.dropouts)),
        element("span", { class: "step" }, String(line.place)),
      ),
    );
