import { fetchJson, messageOf, sitePath, sleep } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { money, plural } from "../common/format.js";
import { attempt } from "./draft.js";
import { linkOut } from "./outcome.js";
import { postDraft } from "./requests.js";

/** @import { Foul, Game } from "../viewer/types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Outcome } from "./outcome.js" */

const FIRST_PAUSE_MILLIS = 100;
const LONGEST_PAUSE_MILLIS = 1500;
const SHOWN_FOULS = 3;
const SETTING_KEY = "practice-setting";

/** Plays a draft as company 0 of a practice game, and follows that game. */
export class Practice {
  /** The unfinished game that the card is about. @type {string | null} */
  #game = null;
  #draft;
  #outcome;
  #selects = [...find("#setting").querySelectorAll("select")];

  /**
   * @param {Draft} draft
   * @param {Outcome} outcome
   */
  constructor(draft, outcome) {
    this.#draft = draft;
    this.#outcome = outcome;
    /** @type {string[]} */
    const remembered = attempt(() => JSON.parse(localStorage.getItem(SETTING_KEY) ?? "[]")) ?? [];
    this.#selects.forEach((select, place) => {
      if ([...select.options].some((option) => option.value === remembered[place])) select.value = remembered[place];
    });
  }

  async play() {
    this.#outcome.begin("Building…");
    await this.abandon();
    const values = this.#selects.map((select) => select.value);
    attempt(() => localStorage.setItem(SETTING_KEY, JSON.stringify(values)));
    const query = this.#selects.filter((select) => select.value).map((select) => [select.name, select.value]);
    try {
      const { id } = await postDraft("play", query, this.#draft);
      this.#game = id;
      this.#outcome.say("waiting", "Starting the game…");
      const stop = element("button", { type: "button", class: "small", click: () => cancel(id) }, "Stop");
      this.#outcome.offer(linkOut(sitePath(`/games/${id}`), "Watch the game"), stop);
      this.#follow(id);
    } catch (error) {
      this.#outcome.refuse("It does not build.", "What the compiler said", messageOf(error));
    }
  }

  /** Cancels the unfinished game, whose code is out of date and which counts against the team's quota. */
  async abandon() {
    const game = this.#game;
    this.#game = null;
    if (game) await cancel(game);
  }

  /** @param {string} id */
  async #follow(id) {
    for (let pause = FIRST_PAUSE_MILLIS; this.#game === id; pause = Math.min(1.15 * pause, LONGEST_PAUSE_MILLIS)) {
      await sleep(pause);
      try {
        await this.#look(id);
      } catch (error) {
        if (this.#game !== id) return;
        this.#outcome.say("bad", messageOf(error));
        // Only a server that cannot be reached, or that fails, is worth asking again.
        if (error instanceof Error && Number(error.cause) < 500) return;
      }
    }
  }

  /** @param {string} id */
  async #look(id) {
    /** @type {{ game: Game, summary: { auctions: unknown[], fouls: { at: number, foul: Foul }[] } }} */
    const { game, summary } = await fetchJson(`/api/viewer/${id}/outline`);
    const isOver = !["QUEUED", "RUNNING"].includes(game.status);
    // A stopped game's log is stored a moment later.
    if (game.status === "CANCELLED") await sleep(LONGEST_PAUSE_MILLIS);
    const log = isOver || game.usages[0]?.hasLog ? await fetchLog(id) : "";
    if (this.#game !== id) return;
    const fouls = summary.fouls.filter(({ foul }) => foul.company === 0);
    const details = fouls.map(({ foul }) => foul.detail);
    this.#outcome.show("Your bot’s log", log || (isOver ? "It printed nothing." : ""), details);
    showFouls(id, fouls);
    if (isOver) {
      this.#game = null;
      this.#conclude(
        game,
        fouls.map(({ foul }) => foul),
      );
    } else if (game.status === "QUEUED") {
      this.#outcome.say("waiting", "Waiting for its turn on the server…");
    } else if (game.events > 1) {
      this.#outcome.say("waiting", "Playing…");
    }
  }

  /**
   * @param {Game} game
   * @param {Foul[]} fouls
   */
  #conclude({ id, status, results, failure }, fouls) {
    const watch = linkOut(sitePath(`/games/${id}`), "Watch the game");
    if (status !== "FINISHED") {
      this.#outcome.say("bad", failure ? `The game failed. ${failure}` : "The game was stopped.");
      return this.#outcome.offer(watch);
    }
    const { rank, profit } = results[0];
    const subject = fouls.some((foul) => foul.out === "game") ? "Your bot was put out of the game. It" : "Your bot";
    const end = fouls.length > 0 ? ` and ${plural(fouls.length, "foul")}.` : ".";
    const sentence = `${subject} ranked ${rank} of ${results.length}, with a profit of `;
    this.#outcome.say(fouls.length > 0 ? "bad" : "good", sentence, money(profit), end);
    const why = linkOut(
      sitePath(`/games/${id}?at=1&tab=why&company=0`),
      rank > 1 ? "Why did I lose?" : "What could be better?",
    );
    this.#outcome.offer(watch, why);
  }
}

/** A refusal is ignored, since the game may have just ended by itself. @param {string} id */
const cancel = (id) => fetchJson(`/api/games/${id}/cancel`, { method: "POST" }).catch(() => null);

/** @param {string} id */
async function fetchLog(id) {
  const response = await fetch(sitePath(`/api/games/${id}/logs/0`));
  return response.ok ? response.text() : "";
}

/**
 * @param {string} id
 * @param {{ at: number, foul: Foul }[]} fouls
 */
function showFouls(id, fouls) {
  const different = fouls.filter(
    ({ foul }, place) => fouls.findIndex((each) => each.foul.detail === foul.detail) === place,
  );
  const items = different.slice(0, SHOWN_FOULS).map(({ at, foul }) => {
    const link = element("a", { href: sitePath(`/games/${id}?at=${at + 1}`), target: "_blank" }, "Foul");
    return element("li", {}, link, `: ${foul.detail}`);
  });
  if (items.length !== find("#fouls").children.length) fill(find("#fouls"), ...items);
}
