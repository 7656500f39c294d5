import { sitePath } from "../common/api.js";
import { find } from "../common/dom.js";

/** @import { Playback } from "./playback.js" */
/** @import { Viewer } from "./viewer.js" */

/**
 * Where this game leaves its original, if it is a branch. The original is left out if it is deleted or hidden.
 * @returns {{ auction: number, at: number, original?: string } | undefined}
 */
export function branchPoint() {
  const notice = document.querySelector("#branch-notice");
  if (!(notice instanceof HTMLElement)) return undefined;
  const { auction, at, original } = notice.dataset;
  return { auction: Number(auction), at: Number(at), original };
}

/** Points "Play on from here" at the auction on show. @param {Viewer} viewer */
export function mountPlayOn(viewer) {
  const link = find("#play-on", HTMLAnchorElement);
  viewer.watch(() => {
    const { outline, moment } = viewer;
    link.hidden = viewer.last <= outline.openFrom && outline.auctions.length === 0;
    link.href = sitePath(`/games/${outline.game.id}/branch?auction=${moment.auction?.number ?? 1}`);
  });
}

/**
 * Plays from a position, as soon as the game has been stored that far.
 * @param {Viewer} viewer
 * @param {Playback} playback
 * @param {number} at
 */
export function playFrom(viewer, playback, at) {
  let waiting = true;
  viewer.watch(() => {
    if (!waiting || (viewer.last < at && !viewer.outline.isOver)) return;
    waiting = false;
    viewer.goTo(at).then(() => playback.resume());
  });
}
