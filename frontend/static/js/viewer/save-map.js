import { fetchJson } from "../common/api.js";
import { element } from "../common/dom.js";
import { briefMoney, count, plural } from "../common/format.js";
import { pictureOf } from "../map/picture.js";
import { bannerOf } from "./banner.js";
import { WIDTH } from "./board.js";
import { STATE } from "./moment.js";

/** @import { Legend } from "../map/picture.js" */
/** @import { RailMap } from "../map/rail-map.js" */
/** @import { Result } from "./types.js" */
/** @import { Viewer } from "./viewer.js" */

/** How long the file's URL stays valid, which must be long enough for the download to begin. */
const KEEP_MILLIS = 60_000;

/**
 * Downloads the map as it stands, with the ranking as its legend.
 * @param {Viewer} viewer
 * @param {RailMap} map
 * @param {"svg" | "png"} format
 */
export async function saveMap(viewer, map, format) {
  const ranking = await rankingOnShow(viewer);
  const picture = pictureOf(map, legendOf(viewer, ranking));
  const name = fileName(viewer);
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(picture)}\n`;
  const file =
    format === "svg" ? new Blob([text], { type: "image/svg+xml" }) : await pngOf(text, picture.viewBox.baseVal);
  const href = URL.createObjectURL(file);
  element("a", { href, download: `${name}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLIS);
}

/**
 * A what-if's ranking comes from the server, and the game may play on meanwhile, so it is asked for again
 * until it is for the ownership on show.
 * @param {Viewer} viewer
 * @returns {Promise<Result[]>}
 */
async function rankingOnShow(viewer) {
  if (viewer.selection.give.size === 0) return viewer.moment.ranking;
  if (viewer.earnings) return viewer.earnings.ranking;
  const query = () => `at=${viewer.ownershipQuery.at}&give=${viewer.ownershipQuery.give}`;
  const asked = query();
  const { ranking } = await fetchJson(`/api/viewer/${viewer.outline.game.id}/revenue?${asked}`);
  return asked === query() ? ranking : rankingOnShow(viewer);
}

/** @type {(viewer: Viewer, ranking: Result[]) => Legend} */
function legendOf(viewer, ranking) {
  const { names, owners, outline } = viewer;
  /** @param {number} owner */
  const links = (owner) => count(owners.filter((each) => each === owner).length);
  const companies = ranking
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ company, profit }) => ({
      classes: names.classes(company),
      width: WIDTH.owned,
      name: names.owner(company),
      figures: [links(company), briefMoney(profit)],
    }));
  const unsold = { classes: names.classes(STATE), width: WIDTH.unsold, name: "unsold", figures: [links(STATE), ""] };
  return {
    title: outline.game.mapName,
    captions: captionsOf(viewer),
    headings: ["Company", "Links", "Profit"],
    rows: [...companies, ...(owners.includes(STATE) ? [unsold] : [])],
  };
}

/** @param {Viewer} viewer */
function captionsOf(viewer) {
  const { moment, names, selection } = viewer;
  const { kicker, headline, figure } = bannerOf(viewer);
  const when = moment.ended || !moment.auction ? kicker : `Auction ${moment.auction.number}`;
  const price = figure === undefined || moment.ended ? "" : ` for ${briefMoney(figure)}`;
  // Under a what-if the real winner would contradict the legend.
  const captions = [
    selection.give.size > 0
      ? `${when}: what if ${plural(selection.give.size, "link")} changed hands?`
      : `${when}: ${element("span", {}, ...headline).textContent}${price}`,
  ];
  if (viewer.trip?.journey && selection.from !== null && selection.to !== null) {
    captions.push(`The journey from ${names.town(selection.from)} to ${names.town(selection.to)}`);
  }
  if (selection.traffic) captions.push("Links are as wide as their traffic");
  return captions;
}

/** Such as "the-narrows-auction-12". @param {Viewer} viewer */
function fileName({ outline, moment, selection }) {
  const map = outline.game.mapName.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["map"];
  const when = moment.ended ? "end" : moment.auction ? `auction-${moment.auction.number}` : "start";
  return [...map, when, ...(selection.give.size > 0 ? ["what-if"] : [])].join("-");
}

/**
 * @param {string} svg
 * @param {{ width: number, height: number }} size in pixels
 * @returns {Promise<Blob>}
 */
async function pngOf(svg, { width, height }) {
  // The content security policy allows an image from data:, and none from blob:.
  const image = element("img", { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  const png = await new Promise((done) => canvas.toBlob(done, "image/png"));
  if (!png) throw new Error("This browser could not make the PNG. Save the map as SVG instead.");
  return png;
}
