import { queryOf, readSelection } from "./selection.js";

/** @import { Viewer } from "./viewer.js" */

/** Browsers limit how often the address may change. */
const PAUSE_MILLIS = 400;

/**
 * Takes the selection from the address, and gives the position that it names, if any.
 * @param {Viewer} viewer
 */
export function readAddress(viewer) {
  const query = new URLSearchParams(location.search);
  const { towns, links } = viewer.drawing;
  const companies = viewer.outline.game.companies.length;
  viewer.select(readSelection(query, { towns: towns.length, links: links.length, companies }));
  const at = /^\d+$/.test(query.get("at") ?? "") ? Number(query.get("at")) : null;
  // "Why did I lose?" is about the finished network, so a link to it opens at the end of the game, not the start.
  const { tab, company } = viewer.selection;
  const looksBack = tab === "why" && company !== null && viewer.outline.game.status === "FINISHED";
  return looksBack && (at ?? 1) <= 1 ? viewer.last : at;
}

/**
 * Keeps the address a link to what is on the screen.
 * @param {Viewer} viewer
 */
export function keepAddress(viewer) {
  let timer = 0;
  const write = () => {
    const query = queryOf(viewer.moment.at, viewer.selection);
    if (timer || query === location.search) return;
    history.replaceState(null, "", query);
    timer = setTimeout(() => {
      timer = 0;
      write();
    }, PAUSE_MILLIS);
  };
  viewer.watch(write);
}
