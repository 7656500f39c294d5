import { fetchJson, messageOf, sitePath, sleep } from "../common/api.js";
import { badge, dropoutMark, intervalBar, outMark, withMarks } from "../common/colours.js";
import { element, fill, find, table } from "../common/dom.js";
import { count } from "../common/format.js";
import { showTrouble } from "../common/status.js";
import { drawHistory } from "./history-chart.js";

/** @import { RatingLine } from "./history-chart.js" */

/**
 * The server's record of that name.
 * @typedef {object} LadderStanding
 * @property {string} player
 * @property {number} number
 * @property {number} colour
 * @property {string} version
 * @property {boolean} fixedPoint
 * @property {number} rating
 * @property {{ low: number, high: number }} interval
 * @property {number} games
 * @property {number} dropouts
 * @property {boolean} settled
 * @property {string | null} problem
 */
/** @typedef {{ label: string, colour: number, rank: number, droppedOut: boolean }} Finisher */
/** @typedef {{ id: string, map: string, companies: Finisher[] }} RecentGame */

const POLL_MILLIS = 3000;
const EVERYONE = "-1";
/** Each activity's name, the status whose colour it borrows, and what it means. */
const ACTIVITIES = {
  OFF: ["Off", "", "The ladder is switched off."],
  PLAYING: ["Playing", "RUNNING", "The ladder is playing new and uncertain versions first."],
  YIELDING: ["Waiting", "PAUSED", "The ladder waits while the server has other games to play."],
  RESTING: ["Resting", "FINISHED", "The ratings have settled, so the ladder rests until the next new version."],
};
/**
 * A hint on how to beat each of the built-in bots that the ladder rates against.
 * @type {Record<string, string>}
 */
const MILESTONES = {
  frugal: "To beat it, buy at a profit",
  traffic: "To beat it, find the busy links",
  builder: "To beat it, value whole lines",
  tycoon: "To beat it, foresee the ending",
};

const page = find("#ladder");
const shown = find("#shown", HTMLSelectElement);

/** @param {LadderStanding} standing */
const stateOf = ({ problem, settled }) =>
  problem
    ? element("span", { class: "bad" }, `Set aside. ${problem}`)
    : element("span", { class: "muted" }, settled ? "Settled" : "Settling");

/** @param {LadderStanding[]} standings */
function drawRatings(standings) {
  const rated = standings.filter(({ games }) => games > 0);
  const least = Math.min(...rated.map(({ interval }) => interval.low));
  const most = Math.max(...rated.map(({ interval }) => interval.high));
  const scaled = (/** @type {number} */ points) => (points - least) / (most - least);
  const rows = standings.map((standing, place) => {
    const { low, high } = standing.interval;
    const spread = { low: scaled(low), high: scaled(high), mean: scaled(standing.rating) };
    const hasGames = standing.games > 0;
    return [
      hasGames && String(place + 1),
      withMarks(badge(standing.player, standing.colour), dropoutMark(standing.dropouts)),
      hasGames ? String(standing.rating) : "–",
      hasGames && `± ${Math.round((high - low) / 2)}`,
      hasGames && intervalBar(standing.colour, spread, `${low} to ${high}`),
      count(standing.games),
      count(standing.dropouts),
      standing.fixedPoint
        ? element("span", { class: "muted" }, MILESTONES[standing.player] ?? standing.version)
        : withMarks(element("span", {}, standing.version)),
      stateOf(standing),
    ];
  });
  const drawn = table(
    [">#", "Player", ">Rating", ">Margin", "95% interval", ">Games", ">Dropouts", "Version", "State"],
    rows,
  );
  const yours = standings.findIndex(({ player, fixedPoint }) => !fixedPoint && player === page.dataset.team);
  drawn.tBodies[0].rows[yours]?.classList.add("yours");
  fill(find("#ratings"), drawn);
}

/** @param {RecentGame[]} games */
function drawGames(games) {
  const list = find("#recent");
  const ids = games.map(({ id }) => id).join();
  // A redraw would take a link away from under the pointer or the keyboard.
  if (ids === list.dataset.games || list.querySelector("a:hover, a:focus")) return;
  list.dataset.games = ids;
  const items = games.map(({ id, map, companies }) =>
    element(
      "li",
      {},
      element("a", { href: sitePath(`/games/${id}`) }, map),
      ...companies.map(({ label, colour, rank, droppedOut }) =>
        withMarks(badge(`${rank}. ${label}`, colour), droppedOut && outMark()),
      ),
    ),
  );
  fill(list, ...items, games.length === 0 && element("li", { class: "muted" }, "No game yet."));
}

/** The choice follows a player's name, since numbers shift when a player joins. @param {RatingLine[]} lines */
function offer(lines) {
  const names = JSON.stringify(lines.map(({ player }) => player));
  if (names === shown.dataset.names) return;
  shown.dataset.names = names;
  const chosen = shown.selectedOptions[0]?.textContent;
  fill(
    shown,
    element("option", { value: EVERYONE }, "Everyone"),
    ...lines.map(({ number, player }) => element("option", { value: number, selected: player === chosen }, player)),
  );
}

async function draw() {
  /** @type {[{ status: keyof ACTIVITIES, standings: LadderStanding[] }, { lines: RatingLine[], games: RecentGame[] }]} */
  const [{ status, standings }, { lines, games }] = await Promise.all([
    fetchJson("/api/ladder"),
    fetchJson(`/api/ladder/past?player=${shown.value || EVERYONE}`),
  ]);
  const [name, look, meaning] = ACTIVITIES[status];
  find("#activity").textContent = name;
  find("#activity").dataset.status = look;
  find("#doing").textContent = meaning;
  find("#never-on").hidden = standings.length > 0;
  find("#rated").hidden = standings.length === 0;
  drawRatings(standings);
  offer(lines);
  drawHistory(
    find("#history", HTMLCanvasElement),
    lines.filter(({ number, fixedPoint }) => fixedPoint || [EVERYONE, String(number)].includes(shown.value)),
  );
  drawGames(games);
  page.setAttribute("aria-busy", "false");
}

const refresh = () =>
  draw()
    .then(() => "", messageOf)
    .then(showTrouble);

shown.addEventListener("change", refresh);
for (;;) {
  if (!document.hidden) await refresh();
  await sleep(POLL_MILLIS);
}
