import { find } from "../common/dom.js";
import { memory } from "./memory.js";
import { setText } from "./text.js";

/**
 * The three cards that teach the game. A browser is shown them once, and again on request.
 * @param {boolean} isWanted false if the game is over
 * @returns {Promise<unknown>} resolved when they are closed, or at once if they are not shown
 */
export function mountCards(isWanted) {
  const dialog = find("#cards", HTMLDialogElement);
  const cards = [...dialog.querySelectorAll("section")];
  const seen = memory("seen-cards", "localStorage");
  let shown = 0;

  /** @param {number} card */
  const show = (card) => {
    shown = card;
    if (card === cards.length) return dialog.close();
    cards.forEach((each, i) => (each.hidden = i !== card));
    setText("#card-number", `${card + 1} of ${cards.length}`);
    setText("#next-card", card === cards.length - 1 ? "Play" : "Next");
    if (!dialog.open) dialog.showModal();
  };
  find("#next-card").addEventListener("click", () => show(shown + 1));
  find("#skip-cards").addEventListener("click", () => dialog.close());
  find("#help").addEventListener("click", () => show(0));
  dialog.addEventListener("close", () => seen.write(true));

  if (!isWanted || seen.read()) return Promise.resolve();
  show(0);
  return new Promise((resolve) => dialog.addEventListener("close", resolve));
}
