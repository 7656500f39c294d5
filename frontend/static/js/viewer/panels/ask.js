import { messageOf, post } from "../../common/api.js";
import { element, fill, find } from "../../common/dom.js";
import { branchPoint } from "../branch.js";
import { fetchLog, turnName, turnOf } from "../turns.js";
import { whenChanged } from "../viewer.js";
import { eventItem } from "./events.js";

/** @import { Playback } from "../playback.js" */
/** @import { Bid, Foul, Pass } from "../types.js" */
/** @import { Viewer } from "../viewer.js" */

/** @typedef {Bid | Foul | Pass} Turn */
/** @typedef {{ version: string, outcome: Turn | null, same: boolean, remarks: string[], log: string }} VersionsMove */

const section = find("#asked");

/** The companies whose bots the caller may ask. @type {number[]} */
const own = JSON.parse(section.dataset.own ?? "[]");
const branch = branchPoint();

/** The turn that was picked. It is on show while it is the last thing to have happened. @type {{ at: number, event: Turn } | null} */
let asked = null;

/**
 * A turn in a list, with its number, and a way to ask about it if it was the caller's own.
 * @param {Viewer} viewer
 * @param {Playback} playback
 * @param {number} at
 * @param {Turn} event
 */
export function turnItem(viewer, playback, at, event) {
  const item = eventItem(event, viewer.names);
  const { turn } = turnOf(viewer.outline, at);
  if (turn < 1) return item;
  const name = turnName(viewer.outline, at);
  item.prepend(element("span", { class: "turn", title: `${name} (event ${at})` }, String(turn)));
  if (own.includes(event.company) && at >= (branch?.at ?? 0)) {
    const click = async () => {
      asked = { at, event };
      await playback.seek(at + 1);
      viewer.select({ tab: "bids" });
      section.focus();
    };
    const button = element(
      "button",
      { class: "small ask", "aria-label": `Ask about ${name.toLowerCase()}`, click },
      "Ask",
    );
    item.querySelector(".what")?.after(button);
  }
  return item;
}

/** What the bot printed on the picked turn, what its newest version would do, and the command. @param {Viewer} viewer */
export function askedTurn(viewer) {
  const button = find("#ask-current", HTMLButtonElement);
  const shown = () => (asked && viewer.moment.at === asked.at + 1 ? asked : null);

  find("#close-asked").addEventListener("click", () => {
    asked = null;
    viewer.notify();
  });
  button.addEventListener("click", async () => {
    const turn = asked;
    if (!turn) return;
    button.disabled = true;
    fill(find("#current-move"), element("p", { class: "muted" }, "It is living through the game…"));
    const parts = await answerOf(viewer, turn.at, () => shown() === turn).catch((error) => [
      element("p", { class: "bad" }, messageOf(error)),
    ]);
    button.disabled = false;
    if (asked !== turn) return;
    fill(find("#current-move"), ...parts);
    find("#current-move").scrollIntoView({ block: "nearest" });
  });

  return whenChanged(
    () => [shown()],
    async () => {
      const turn = shown();
      section.hidden = !turn;
      if (!turn) return;
      const { game } = viewer.outline;
      const { company } = turn.event;
      find("#asked-title").textContent = turnName(viewer.outline, turn.at);
      fill(find("#asked-played"), eventItem(turn.event, viewer.names));
      fill(find("#asked-log"));
      fill(find("#current-move"));
      find("#ask-command").textContent = commandFor(game.id, game.companies[company].player, turn.at);
      // The rest of the section is of use without the log.
      const log = game.usages.at(company)?.hasLog ? await fetchLog(game.id, company).catch(() => []) : [];
      if (shown() === turn) fill(find("#asked-log"), printed(log.find(({ at }) => at === turn.at)?.text));
    },
  );
}

/**
 * @param {Viewer} viewer
 * @param {number} at
 * @param {() => boolean} isWanted asking stops once it is false, and the server then drops the question
 */
async function answerOf(viewer, at, isWanted) {
  /** @type {VersionsMove | undefined} */
  let move;
  while (!move && isWanted()) move = await post(`/api/viewer/${viewer.outline.game.id}/ask`, { at });
  if (!move) return [];
  const verdict = move.outcome ? (move.same ? "would do the same" : "would do something else") : "gives no move";
  return [
    element("h3", {}, `Version ${move.version} ${verdict}`),
    move.outcome && element("ol", { class: "events" }, eventItem(move.outcome, viewer.names)),
    printed(move.log),
    ...move.remarks.map((remark) => element("p", { class: "muted" }, remark)),
  ];
}

/** @param {string} [text] */
const printed = (text) => text && element("pre", { tabindex: 0, "aria-label": "What it printed" }, text);

/**
 * An imported game's names can be anything, and must not become part of a command.
 * @param {string} game
 * @param {string} player
 * @param {number} at
 */
function commandFor(game, player, at) {
  const bot = /^[\p{L}\p{N}][\p{L}\p{N}_.,@=-]*$/u.test(player) ? player : "mybot";
  const from = branch ? ` --branch ${branch.auction}` : "";
  return `java -jar rectangularia.jar bot ask ${bot} game-${game}.jsonl --at ${at}${from}`;
}
