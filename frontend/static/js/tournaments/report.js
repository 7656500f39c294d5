import { openSocket } from "../common/api.js";
import { plural } from "../common/format.js";

/**
 * The server's Standing.
 * @typedef {object} Standing
 * @property {string} player
 * @property {number} number
 * @property {number} place
 * @property {number} games
 * @property {number} wins
 * @property {number} meanRank
 * @property {number} scaledRank
 * @property {{ low: number, high: number } | null} interval
 * @property {boolean} closeToNext
 * @property {number} meanProfit
 * @property {number} profitShare
 * @property {number} fouls
 * @property {number} dropouts
 * @property {number} cpuSeconds
 * @property {(number | null)[]} byMap
 * @property {(number | null)[]} against
 */

/**
 * @typedef {object} Report
 * @property {"QUEUED" | "RUNNING" | "PAUSED" | "FINISHED" | "CANCELLED"} status
 * @property {Report["status"] | "INCOMPLETE"} stage what pages show as its status
 * @property {number} seed
 * @property {{ years: number }} rules
 * @property {number} gamesFinished
 * @property {number} gamesRunning
 * @property {number} gamesFailed
 * @property {number} gamesCancelled
 * @property {number} gamesCutShort
 * @property {number} gamesTotal
 * @property {number | null} secondsLeft
 * @property {string[]} maps
 * @property {string[]} mapIds
 * @property {string[]} players
 * @property {number[]} colours by player
 * @property {(string | null)[]} [teams] by player
 * @property {Standing[]} standings
 */

/** @typedef {{ id: string, slot: number, map: number, status: string, winners: number[], failure: string | null, note: string | null }} Cell */

const DELETED = 4404;
const RETRY_MILLIS = 2000;

/**
 * The maps' names. Those that repeat are numbered in front, so that cutting a long name short keeps the number.
 * @param {Report} report
 */
export const mapLabels = ({ maps }) =>
  maps.map((name, map) => {
    const namesakes = maps.flatMap((other, number) => (other === name ? [number] : []));
    return namesakes.length > 1 ? `(${namesakes.indexOf(map) + 1}) ${name}` : name;
  });

/** Such as "2 games failed and 1 game was cancelled". Empty if none is missing. @param {Report} report */
export const missingGames = ({ gamesFailed, gamesCancelled }) =>
  [
    gamesFailed > 0 && `${plural(gamesFailed, "game")} failed`,
    gamesCancelled > 0 && `${plural(gamesCancelled, "game")} ${gamesCancelled === 1 ? "was" : "were"} cancelled`,
  ]
    .filter(Boolean)
    .join(" and ");

/**
 * A player's name, after its team's name if the two differ.
 * @param {Report} report
 * @param {number} number
 */
export function playerLabel({ players, teams }, number) {
  const team = teams?.[number];
  return team && team !== players[number] ? `${team} · ${players[number]}` : players[number];
}

/**
 * Hears each new report of a tournament, through dropped connections and restarts.
 * @param {string} id
 * @param {(report: Report) => void} onReport
 * @param {(sentence: string) => void} onTrouble
 */
export function follow(id, onReport, onTrouble) {
  const socket = openSocket(`/ws/tournaments/${id}`);
  socket.onopen = () => onTrouble("");
  socket.onmessage = ({ data }) => onReport(JSON.parse(data));
  socket.onclose = ({ code }) => {
    onTrouble(code === DELETED ? "This tournament was deleted." : "The server is not answering. Trying again…");
    if (code !== DELETED) setTimeout(() => follow(id, onReport, onTrouble), RETRY_MILLIS);
  };
}
