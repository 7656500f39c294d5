import { fetchJson, messageOf, post, sitePath } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { mapLabels } from "../tournaments/report.js";

/** @import { Report } from "../tournaments/report.js" */
/** @import { Debrief } from "./types.js" */

/**
 * The games worth showing, which the staff can add to, drop and reorder.
 * @param {string} id of the tournament
 * @returns {(debrief: Debrief, report: Report) => void}
 */
export function mountShownGames(id) {
  const route = `/api/tournaments/${id}/debrief`;
  const form = document.querySelector("#add-game");
  /** @type {number[]} */
  let numbers = [];
  /** @type {Report} */
  let report;
  /** Changes wait their turn, so that each starts from the list that the last one left. */
  let changing = Promise.resolve();

  /**
   * @param {() => Promise<unknown>} request
   * @param {string} [focus] the label of the button that keeps the focus
   */
  function change(request, focus) {
    changing = changing.then(async () => {
      try {
        await request();
        draw(await fetchJson(route));
        find("#choice-trouble").hidden = true;
        [...find("#shown-games").querySelectorAll("button")].find((each) => each.title === focus)?.focus();
      } catch (error) {
        find("#choice-trouble").textContent = messageOf(error);
        find("#choice-trouble").hidden = false;
      }
    });
  }

  /** @param {number[]} list */
  const choose = (list) => post(`${route}/games`, { numbers: list });

  /** @type {(number: number, step: number) => number[]} */
  function moved(number, step) {
    const others = numbers.filter((each) => each !== number);
    others.splice(Math.max(0, numbers.indexOf(number) + step), 0, number);
    return others;
  }

  /** @type {(sign: string, label: string, list: () => number[], disabled?: boolean) => HTMLElement} */
  const control = (sign, label, list, disabled = false) =>
    element(
      "button",
      { class: "small", title: label, "aria-label": label, disabled, click: () => change(() => choose(list()), label) },
      sign,
    );

  /** @param {Debrief} debrief */
  function draw({ games, chosenByStaff }) {
    numbers = games.map((game) => game.number);
    const items = games.map(({ id: game, number, map, at, why }, place) => {
      const split = why.search(/(?<=\.) /);
      return element(
        "li",
        {},
        element("p", {}, element("b", {}, split < 0 ? why : why.slice(0, split)), split >= 0 && why.slice(split)),
        element("a", { href: sitePath(`/games/${game}?at=${at}`) }, `Game ${number} on ${mapLabels(report)[map]}`),
        form &&
          element(
            "div",
            { class: "actions" },
            control("↑", `Show game ${number} earlier`, () => moved(number, -1), place === 0),
            control("↓", `Show game ${number} later`, () => moved(number, 1), place === games.length - 1),
            control("✕", `Drop game ${number}`, () => numbers.filter((each) => each !== number)),
          ),
      );
    });
    fill(find("#shown-games"), ...items);
    find("#shown-games").hidden = find("#play-shown").hidden = games.length === 0;
    if (form) find("#reset-games").hidden = !chosenByStaff;
  }

  form?.addEventListener("submit", (event) => {
    event.preventDefault();
    const field = find("#game-number", HTMLInputElement);
    const number = field.valueAsNumber;
    change(async () => {
      await choose([...numbers, number]);
      field.value = "";
    });
  });
  if (form) {
    find("#reset-games").addEventListener("click", () =>
      change(() => fetchJson(`${route}/games`, { method: "DELETE" })),
    );
  }
  return (debrief, latest) => {
    report = latest;
    draw(debrief);
  };
}
