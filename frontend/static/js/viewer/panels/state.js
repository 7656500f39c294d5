import { element, fill, find } from "../../common/dom.js";
import { plural } from "../../common/format.js";
import { reviewParts } from "../../debrief/review.js";
import { whenChanged } from "../viewer.js";

/** @import { Review } from "../../debrief/types.js" */
/** @import { Viewer } from "../viewer.js" */

/** How well the auction served the state and the travellers. @param {Viewer} viewer */
export function statePanel(viewer) {
  const isFinished = () => viewer.outline.game.status === "FINISHED";
  /** @returns {Review | undefined} */
  const review = () => (isFinished() ? viewer.lookups.get("review", {}) : undefined);
  return whenChanged(
    () => [review(), isFinished()],
    () => {
      const known = review();
      const note = isFinished() ? "Looking back over the game…" : "This needs a finished game.";
      const basis = `At the end of the game, with the fares of ${plural(viewer.outline.game.rules.years, "year")}.`;
      fill(
        find("#state-panel"),
        element("p", { class: "muted" }, known ? basis : note),
        ...(known ? reviewParts(known) : []),
      );
    },
  );
}
