import { fetchJson } from "../common/api.js";
import { element, find } from "../common/dom.js";
import { brief, km } from "../common/format.js";
import { COUNTRY } from "../map/country.js";
import { RailMap } from "../map/rail-map.js";
import { STATE } from "../viewer/moment.js";
import { whenChanged } from "../viewer/viewer.js";

/** @import { Feed } from "../halls/feed.js" */
/** @import { Drawing, LinkLook } from "../map/rail-map.js" */
/** @import { LotPicker } from "./lot-picker.js" */

const FINGER_PIXELS = 30;
const THINNEST = 0.45;
const THICKEST = 2.1;

/**
 * The game on a player's map, where a link is as thick as it is busy.
 * @param {Feed} feed
 * @param {string} game its id
 * @param {LotPicker} picker
 * @returns {(owners: number[]) => void} shows the end of a game whose bidding this screen never saw
 */
export function mountSeatMap(feed, game, picker) {
  /** @type {number[]} */
  let travellers = [];
  let busiest = 0;
  let { owners } = feed;
  /** @type {number[] | undefined} */
  let finalOwners;
  const ownerOf = (/** @type {number} */ link) => (finalOwners ?? owners)[link];
  const map = new RailMap(find("#map"), fillingTheCountry(feed.drawing), {
    onLink: (link) => feed.bidding && !feed.isOver && picker.tap(link),
    nearMiss: FINGER_PIXELS,
    linkTooltip: (link) =>
      element(
        "div",
        {},
        element("b", {}, feed.names.lot([link])),
        ` ${km(feed.km([link]))}`,
        link in travellers && `, ${brief(travellers[link])} travellers`,
        element("br"),
        feed.names.badge(ownerOf(link)),
      ),
  });

  /** @type {(link: number) => LinkLook} */
  const lookOf = (link) => {
    const { leader, names, frame, isOver } = feed;
    const owner = ownerOf(link);
    const width = busiest > 0 ? THINNEST + (THICKEST - THINNEST) * (travellers[link] / busiest) ** 0.7 : 1;
    if (owner !== STATE) {
      const classes = names.classes(owner);
      return { classes, width, halo: owner === frame.you?.company ? `${classes} own` : undefined };
    }
    const classes = !isOver && picker.links.includes(link) ? "chosen" : names.classes(STATE);
    if (leader?.links.includes(link)) return { classes, width, halo: `${names.classes(leader.company)} leading` };
    return { classes, width, halo: classes === "chosen" ? "picked" : undefined };
  };
  feed.watch(() => {
    owners = feed.owners;
    map.paint(lookOf);
  });
  feed.watch(() => map.markTowns(feed.isOver ? [] : townsOf(feed.drawing, picker.links)));

  const load = async () => {
    if (travellers.length > 0) return;
    travellers = await fetchJson(`/api/seats/${game}/travellers`).catch(() => []);
    busiest = Math.max(0, ...travellers);
    map.paint(lookOf);
  };
  feed.watch(whenChanged(() => [feed.connection], load));
  return (atTheEnd) => {
    finalOwners = atTheEnd;
    map.paint(lookOf);
  };
}

/** @type {(drawing: Drawing, lot: number[]) => number[]} */
const townsOf = ({ links }, lot) => lot.flatMap((link) => [links[link].a, links[link].b]);

/**
 * Scales the towns up until they span the country both ways. RailMap then opens on the towns, with no empty land
 * around them to waste a phone's screen.
 * @param {Drawing} drawing
 * @returns {Drawing}
 */
function fillingTheCountry({ name, towns, links }) {
  const [across, down] = [towns.map(({ x }) => x), towns.map(({ y }) => y)].map((places) => {
    const [least, most] = [Math.min(...places), Math.max(...places)];
    return { span: most - least, middle: (least + most) / 2 };
  });
  const thinnest = Math.max(across.span, down.span) / 8 || 1;
  const scale = Math.max(
    COUNTRY.width / Math.max(across.span, thinnest),
    COUNTRY.height / Math.max(down.span, thinnest),
  );
  return {
    name,
    towns: towns.map((town) => ({
      ...town,
      x: COUNTRY.width / 2 + scale * (town.x - across.middle),
      y: COUNTRY.height / 2 + scale * (town.y - down.middle),
    })),
    links: links.map((link) => ({ ...link, km: scale * link.km })),
  };
}
