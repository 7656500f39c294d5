import { fetchJson, messageOf } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { briefMoney, count, percent, plural } from "../common/format.js";
import { linkName, requestFor } from "./edited-map.js";

/** @import { EditedMap } from "./edited-map.js" */
/** @import { Editor } from "./editor.js" */

/**
 * @typedef {object} Report the server's TrialReport
 * @property {number} games
 * @property {string[]} bots
 * @property {number} worth
 * @property {number} minimums
 * @property {number} paid
 * @property {{ changed: number, longer: number }} rerouting
 * @property {{ lira: number, mostSpent: number, outOfReach: number, binds: boolean }} budget
 * @property {{ link: number, share: number, wins: number, decides: boolean }} richest
 */

/** "Try it": asks for a few games, and puts what they showed into words. @param {Editor} editor */
export function mountTrial(editor) {
  /** @type {EditedMap | undefined} */
  let tried;
  let playing = false;
  find("#try").addEventListener("click", async () => {
    if (playing) return;
    const { editedMap } = editor;
    playing = true;
    tried = undefined;
    find("#trial").hidden = false;
    find("#trial").scrollIntoView({ block: "nearest" });
    fill(find("#verdicts"), element("p", { class: "muted" }, "Playing a few games…"));
    editor.set();
    try {
      fill(find("#verdicts"), ...verdicts(await fetchJson("/api/editor/trial", requestFor(editedMap)), editedMap));
      tried = editedMap;
    } catch (error) {
      fill(find("#verdicts"), element("p", { class: "notice error" }, messageOf(error)));
    }
    playing = false;
    editor.set();
  });
  find("#close-trial").addEventListener("click", () => {
    find("#trial").hidden = true;
    find("#try").focus();
  });
  const drawn = /** @type {const} */ (["towns", "links", "travellers", "overrides"]);
  editor.watch(
    () => (find("#trial-stale").hidden = drawn.every((part) => !tried || tried[part] === editor.editedMap[part])),
  );
}

/**
 * @param {Report} report
 * @param {EditedMap} editedMap
 */
function verdicts({ games, bots, worth, minimums, paid, rerouting, budget, richest }, editedMap) {
  const times = worth / minimums;
  const link = linkName(editedMap, richest.link);
  /** @type {(share: number) => string} */
  const about = (share) => percent(Math.round(100 * share) / 100);
  const findings = [
    [
      minimums > 0
        ? `Links are worth ${times < 100 ? times.toFixed(1) : count(times)} times their minimums.`
        : "Every minimum bid is 0.",
      `Ten years of fares are ${briefMoney(worth)}, and the minimums add up to ${briefMoney(minimums)}. ` +
        `The bots paid ${briefMoney(paid)} a game.`,
    ],
    [
      `${about(rerouting.changed)} of travellers change route with the owners.`,
      `${about(rerouting.longer)} go a longer way to save a change of company. The more who move, ` +
        "the more a link’s worth depends on who owns its neighbours.",
    ],
    [
      budget.binds ? "The budget binds." : "The budget does not bind.",
      `The biggest spender used ${about(budget.mostSpent)} of its ${briefMoney(budget.lira)}, and ` +
        `${about(budget.outOfReach)} of the lots went for more than some company had left.`,
    ],
    [
      richest.decides ? `${link} decides the game.` : "No one link decides the game.",
      `The richest, ${link}, earns ${about(richest.share)} of all fares. ` +
        `Its owner won ${richest.wins} of ${plural(games, "game")}.`,
    ],
  ];
  const items = findings.map(([verdict, grounds]) => element("li", {}, element("b", {}, verdict), grounds));
  const method = `From ${plural(games, "game")} of ${bots.length} built-in bots: ${[...new Set(bots)].join(", ")}.`;
  return [element("ul", { class: "verdicts" }, ...items), element("small", {}, method)];
}
