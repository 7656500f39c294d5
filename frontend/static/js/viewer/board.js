import { element } from "../common/dom.js";
import { brief, km } from "../common/format.js";
import { RailMap } from "../map/rail-map.js";
import { STATE } from "./moment.js";
import { wantsCloseUps } from "./selection.js";

/** @import { LinkLook, Options } from "../map/rail-map.js" */
/** @import { Viewer } from "./viewer.js" */

export const WIDTH = { unsold: 0.32, contested: 0.6, owned: 1, awarded: 1.6, leastTraffic: 0.12, mostTraffic: 2.6 };

/**
 * The game on the map.
 * @param {HTMLElement} container
 * @param {Viewer} viewer
 * @param {Options} [clicks]
 */
export function mountBoard(container, viewer, clicks = {}) {
  const { names, drawing } = viewer;
  /**
   * The last passenger counts are kept until new ones arrive, so that lines do not flicker.
   * @type {number[] | undefined}
   */
  let passengers;
  const map = new RailMap(container, drawing, {
    ...clicks,
    keyboard: false,
    linkTooltip: (link) =>
      element(
        "div",
        {},
        element("b", {}, names.lot([link])),
        ` ${km(drawing.links[link].km)}`,
        element("br"),
        names.badge(viewer.owners[link]),
      ),
    townTooltip: (town) =>
      element(
        "div",
        {},
        element("b", {}, names.town(town)),
        element("br"),
        `${brief(drawing.towns[town].travellers)} travellers a year`,
      ),
  });

  viewer.isShowingSale = () => map.isShowingSale;
  viewer.watch(() => {
    const { selection } = viewer;
    passengers = selection.traffic ? (viewer.earnings?.passengers ?? passengers) : undefined;
    const looks = ownerLooks(viewer, passengers);
    const journey = viewer.trip?.journey;
    if (journey) showJourney(looks, journey);
    else showBidding(looks, viewer);
    showSelection(looks, viewer);
    map.paint((link) => looks[link]);
    const towns = selection.tab === "journey" ? [selection.from, selection.to, ...(journey?.changes ?? [])] : [];
    const lot = wantsCloseUps(selection) && !journey ? lotOnShow(viewer) : null;
    map.keepInView(lot, Boolean(lot && viewer.moment.auction?.award));
    map.markTowns(towns.filter((town) => town !== null));
  });
  return map;
}

/**
 * The links of the lot that leads or was just sold. The start and the end of a game show the whole.
 * @param {Viewer} viewer
 */
function lotOnShow({ moment: { auction, bidsSoFar, ended } }) {
  return ended || !auction ? null : ((auction.award ?? bidsSoFar.leader)?.links ?? []);
}

/**
 * @param {Viewer} viewer
 * @param {number[]} [passengers]
 * @returns {LinkLook[]}
 */
function ownerLooks({ owners, names }, passengers) {
  const busiest = Math.max(1e-9, ...(passengers ?? []));
  return owners.map((owner, link) => {
    const usual = owner === STATE ? WIDTH.unsold : WIDTH.owned;
    const width = passengers ? Math.max(WIDTH.leastTraffic, (WIDTH.mostTraffic * passengers[link]) / busiest) : usual;
    return { classes: names.classes(owner), width, toScale: Boolean(passengers) };
  });
}

/**
 * @param {LinkLook[]} looks
 * @param {Viewer} viewer
 */
function showBidding(looks, { moment, names, selection }) {
  const { auction, bidsSoFar, ended } = moment;
  const bid = ended || !auction ? null : (auction.award ?? bidsSoFar.leader);
  if (!bid) return;
  const classes = names.classes(bid.company);
  for (const link of bid.links.filter((each) => !selection.give.has(each))) {
    const width = looks[link].toScale ? looks[link].width : auction?.award ? WIDTH.awarded : WIDTH.contested;
    looks[link] = { ...looks[link], classes, width, halo: `${classes} ${auction?.award ? "awarded" : "leading"}` };
  }
}

/**
 * @param {LinkLook[]} looks
 * @param {import("./types.js").Journey} journey
 */
function showJourney(looks, { links, shortestPath }) {
  const used = new Set(links.map(({ link }) => link));
  looks.forEach((look, link) => {
    if (used.has(link)) look.width = WIDTH.owned * 1.2;
    else look.classes += " dim";
  });
  for (const link of shortestPath) looks[link].halo = "fare";
}

/**
 * @param {LinkLook[]} looks
 * @param {Viewer} viewer
 */
function showSelection(looks, { selection, owners }) {
  for (const link of selection.give.keys()) looks[link].halo ??= "given";
  if (selection.tab !== "inspect") return;
  if (selection.link !== null) looks[selection.link].halo = "picked";
  if (selection.company === null) return;
  owners.forEach((owner, link) => {
    if (owner !== selection.company)
      Object.assign(looks[link], { classes: `${looks[link].classes} dim`, halo: undefined });
  });
}
