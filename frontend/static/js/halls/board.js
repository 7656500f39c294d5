import { element, find } from "../common/dom.js";
import { km } from "../common/format.js";
import { RailMap } from "../map/rail-map.js";
import { WIDTH } from "../viewer/board.js";
import { STATE } from "../viewer/moment.js";

/** @import { LinkLook, Options } from "../map/rail-map.js" */
/** @import { Feed } from "./feed.js" */

const OWN_WIDTH = 1.4;

/**
 * A game with people on the map. A player's own network is the strongest on it.
 * @param {Feed} feed
 * @param {Options} [clicks]
 * @param {() => number[]} [chosen] the links that the player has tapped
 */
export function mountBoard(feed, clicks = {}, chosen = () => []) {
  const ownerOf = (/** @type {number} */ link) => feed.owners[link];
  const map = new RailMap(find("#map"), feed.drawing, {
    ...clicks,
    linkTooltip: (link) =>
      element(
        "div",
        {},
        element("b", {}, feed.names.lot([link])),
        ` ${km(feed.km([link]))}`,
        element("br"),
        feed.names.badge(ownerOf(link)),
      ),
  });

  /** @type {(link: number) => LinkLook} */
  const lookOf = (link) => {
    const { leader, names, frame } = feed;
    const owner = ownerOf(link);
    if (owner !== STATE) {
      return { classes: names.classes(owner), width: owner === frame.you?.company ? OWN_WIDTH : WIDTH.owned };
    }
    const leading = leader?.links.includes(link) && names.classes(leader.company);
    if (chosen().includes(link)) return { classes: leading || "", width: WIDTH.contested, halo: "picked" };
    return leading
      ? { classes: leading, width: WIDTH.contested, halo: `${leading} leading` }
      : { classes: names.classes(STATE), width: frame.you ? WIDTH.contested : WIDTH.unsold };
  };
  feed.watch(() => map.paint(lookOf));
}
