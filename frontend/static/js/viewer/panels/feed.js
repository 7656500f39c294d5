import { element, fill, find } from "../../common/dom.js";
import { turnOf } from "../turns.js";
import { whenChanged } from "../viewer.js";
import { askedTurn, turnItem } from "./ask.js";
import { eventItem } from "./events.js";

/** @import { Playback } from "../playback.js" */
/** @import { Viewer } from "../viewer.js" */

const FEED_LENGTH = 30;

/**
 * The latest bids, awards and fouls, newest first, and the passes too if they are wanted.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function feedPanel(viewer, playback) {
  const passes = find("#show-passes", HTMLInputElement);
  passes.addEventListener("change", () => viewer.notify());
  const shown = () =>
    viewer.moment.feed
      .filter(({ event }) => passes.checked || event.type !== "pass" || event.declined)
      .slice(0, FEED_LENGTH);

  const drawAsked = askedTurn(viewer);
  const drawFeed = whenChanged(
    () => [shown()[0]?.at, shown().length, passes.checked],
    () => {
      let latest = 0;
      const items = shown().flatMap(({ at, event }) => {
        const { auction } = turnOf(viewer.outline, at);
        const heading = auction !== latest && element("li", { class: "heading" }, `Auction ${auction}`);
        latest = auction;
        return [
          heading,
          event.type === "award" ? eventItem(event, viewer.names) : turnItem(viewer, playback, at, event),
        ];
      });
      fill(find("#feed"), ...items, items.length === 0 && element("li", { class: "muted" }, "No bid yet."));
    },
  );
  return () => {
    drawAsked();
    drawFeed();
  };
}
