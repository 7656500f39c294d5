import { fetchJson, messageOf, sitePath } from "../common/api.js";
import { element } from "../common/dom.js";
import { isEntering, showEntry } from "./entry-note.js";
import { linkOut } from "./outcome.js";
import { editorAddress, postDraft } from "./requests.js";

/** @import { Draft } from "./draft.js" */
/** @import { Outcome } from "./outcome.js" */

const NEWER_VERSION = 412;

/**
 * Saves the draft as the next version, unless there is one that its author may not have seen.
 * @param {Draft} draft
 * @param {Outcome} outcome
 * @param {(after: number) => void} insist saves again, in spite of the version of that number
 * @param {number} [after] the newest version that the author knows of; by default the draft's base
 */
export async function save(draft, outcome, insist, after) {
  outcome.begin("Building it, and checking it in three small games…");
  const name = draft.name.trim();
  const sent = new Map(draft.files);
  const known = after ?? (draft.base?.bot.toLowerCase() === name.toLowerCase() ? draft.base.number : 0);
  try {
    const query = Object.entries({ after: String(known), enter: String(isEntering()) });
    const { name: bot, number, verdict, report, entry } = await postDraft("save", query, draft);
    showEntry(entry);
    if (verdict === "REFUSED") {
      return outcome.refuse("It cannot play, so it stays a draft.", "The check’s report", report);
    }
    draft.rebase({ bot, number }, sent);
    history.replaceState(null, "", editorAddress(bot, number));
    const saved = `Saved as version ${number} of ${bot}.`;
    outcome.say(verdict === "PASSED" ? "good" : "bad", saved, verdict === "FOULED" && " It plays, but with fouls.");
    outcome.show("The check’s report", report);
    outcome.offer(linkOut(sitePath(`/bots/${encodeURIComponent(bot)}`), "Open the bot’s page"));
  } catch (error) {
    if (error instanceof Error && error.cause === NEWER_VERSION) await offerChoice(name, outcome, insist);
    else outcome.say("bad", messageOf(error));
  }
}

/**
 * @param {string} bot
 * @param {Outcome} outcome
 * @param {(after: number) => void} insist
 */
async function offerChoice(bot, outcome, insist) {
  const { playing } = await fetchJson(`/api/bots/${encodeURIComponent(bot)}`);
  outcome.say(
    "bad",
    `Not saved: ${bot} has a version ${playing}, and your draft did not start from it. It may be a teammate’s work. ` +
      "Copy what you need from it, or give your draft another name.",
  );
  outcome.offer(
    linkOut(editorAddress(bot, playing), `Open version ${playing}`),
    element("button", { type: "button", class: "small danger", click: () => insist(playing) }, "Save mine anyway"),
  );
}
