import { fill, find } from "../../common/dom.js";
import { whenChanged } from "../viewer.js";

/** @import { Viewer } from "../viewer.js" */

/** How well the auction served the state. @param {Viewer} viewer */
export function statePanel(viewer) {
  return whenChanged(
    () => [viewer.outline.game.status],
    () => fill(find("#state-panel")),
  );
}
