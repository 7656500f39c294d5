import { badge, colourClasses } from "../common/colours.js";
import { element, table } from "../common/dom.js";
import { count, duration, money, percent } from "../common/format.js";

/** @import { Report, Standing } from "./report.js" */

const PODIUM_STEPS = 3;
const STRONGEST_TINT = 55;

/** @param {Standing} line */
const wins = (line) => String(Number(line.wins.toFixed(1)));

/** @param {Standing} line */
function player(line) {
  const close = element("abbr", { class: "muted", title: "Cannot be told apart from the next" }, " ≈");
  return element("span", {}, badge(line.player, line.number), line.games > 0 && line.closeToNext && close);
}

/** @param {Standing} line */
function intervalBar({ interval, scaledRank, number }) {
  if (!interval) return null;
  const text = `${interval.low.toFixed(2)} to ${interval.high.toFixed(2)}`;
  const bar = element("span", {
    class: `interval ${colourClasses(number)}`,
    role: "img",
    title: text,
    "aria-label": text,
  });
  for (const [name, value] of Object.entries({ ...interval, mean: scaledRank }))
    bar.style.setProperty(`--${name}`, `${100 * value}%`);
  return bar;
}

/** @param {Report} report */
export const standingsTable = ({ standings }) =>
  table(
    [
      ">#",
      "Player",
      ">Scaled rank",
      "95% interval",
      ">Mean rank",
      ">Games",
      ">Wins",
      ">Mean profit",
      ">Share of revenue",
      ">Fouls",
      ">CPU",
    ],
    standings.map((line) => [
      String(line.place),
      element("b", {}, player(line)),
      line.games > 0 ? line.scaledRank.toFixed(3) : "–",
      intervalBar(line),
      line.games > 0 ? line.meanRank.toFixed(2) : "–",
      count(line.games),
      wins(line),
      money(line.meanProfit),
      percent(line.profitShare),
      count(line.fouls),
      duration(line.cpuSeconds),
    ]),
  );

/** @param {Report} report */
export const briefStandingsTable = ({ standings }) =>
  table(
    [">#", "Player", ">Games", ">Wins", ">Mean rank"],
    standings.map((line) => [
      String(line.place),
      player(line),
      count(line.games),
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

/** @param {Report} report */
export const byMapTable = ({ standings, maps }) =>
  table(
    ["Player", ...maps.map((name) => `>${name}`)],
    standings.map((line) => [
      badge(line.player, line.number),
      ...line.byMap.map((rank) => rank !== null && heatCell(1 - rank, rank.toFixed(2))),
    ]),
  );

/** @param {Report} report */
export const headToHeadTable = ({ standings }) =>
  table(
    ["Player", ...standings.map((line) => `>${line.player}`)],
    standings.map((line) => [
      badge(line.player, line.number),
      ...standings
        .map(({ number }) => line.against[number])
        .map((share) => share !== null && heatCell(share, `${Math.round(100 * share)}%`)),
    ]),
  );

/** Players who share a place on the podium all stand on it. @param {Report} report */
export const podiumSteps = ({ standings }) =>
  standings
    .filter((line) => line.place <= PODIUM_STEPS && line.games > 0)
    .map((line) =>
      element(
        "li",
        { class: colourClasses(line.number), "data-place": line.place },
        element("b", {}, line.player),
        element("small", {}, `won ${wins(line)} of ${count(line.games)}`),
        element("span", { class: "step" }, String(line.place)),
      ),
    );
