import { find } from "../common/dom.js";
import { plural } from "../common/format.js";
import { STATE } from "../viewer/moment.js";
import { whenChanged } from "../viewer/viewer.js";
import { SteadyButton } from "./steady-button.js";
import { setText } from "./text.js";

/** @import { Feed } from "../halls/feed.js" */
/** @import { Act } from "./outbox.js" */

/**
 * Asks those who passed whether they mean to end the game, once everyone has and nobody has bid.
 * @param {Feed} feed
 * @param {(act: Act) => void} give
 */
export function mountEndQuestion(feed, give) {
  const dialog = find("#end-question", HTMLDialogElement);
  const yes = new SteadyButton("#end-game");
  const isAsked = () => {
    const { you } = feed.frame;
    return Boolean(feed.isOpen && feed.bidding?.askingToEnd && you?.attention === "DONE" && !you.agreedToEnd);
  };
  /** @param {Act} act */
  const answer = (act) => {
    dialog.close();
    give(act);
  };
  find("#end-game").addEventListener("click", () => yes.isReady && answer({ route: "end" }));
  find("#keep-playing").addEventListener("click", () => answer({ route: "done", done: false }));
  dialog.addEventListener("cancel", () => give({ route: "done", done: false }));

  const draw = () => {
    if (!isAsked()) return dialog.close();
    setText("#end-unsold", plural(feed.bidding?.owners.filter((owner) => owner === STATE).length ?? 0, "link"));
    yes.hold();
    dialog.showModal();
  };
  feed.watch(whenChanged(() => [isAsked()], draw));
}
