import { element, find } from "../common/dom.js";
import { km } from "../common/format.js";
import { RailMap } from "../map/rail-map.js";
import { WIDTH } from "../viewer/board.js";
import { STATE } from "../viewer/moment.js";

/** @import { LinkLook } from "../map/rail-map.js" */
/** @import { Feed } from "./feed.js" */

/** A game with people on the projector's map. @param {Feed} feed */
export function mountBoard(feed) {
  const ownerOf = (/** @type {number} */ link) => feed.owners[link];
  const map = new RailMap(find("#map"), feed.drawing, {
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
    const { leader, names } = feed;
    const owner = ownerOf(link);
    if (owner !== STATE) return { classes: names.classes(owner), width: WIDTH.owned };
    const leading = leader?.links.includes(link) && names.classes(leader.company);
    return leading
      ? { classes: leading, width: WIDTH.contested, halo: `${leading} leading` }
      : { classes: names.classes(STATE), width: WIDTH.unsold };
  };
  feed.watch(() => map.paint(lookOf));
}
