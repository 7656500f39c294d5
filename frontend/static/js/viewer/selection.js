// What the user has picked, and how that is written in the page's URL.

/**
 * @typedef {object} Selection
 * @property {string} tab
 * @property {number | null} link
 * @property {number | null} company
 * @property {number | null} from a journey's first town
 * @property {number | null} to
 * @property {Map<number, number>} give the what-if: a new owner for some links
 * @property {boolean} traffic
 * @property {boolean} present
 * @property {boolean | null} closeUp null until it is chosen
 */

/** @returns {Selection} */
export const noSelection = () => ({
  tab: "bids",
  link: null,
  company: null,
  from: null,
  to: null,
  give: new Map(),
  traffic: false,
  present: false,
  closeUp: null,
});

/** Presenter mode has close-ups unless they are switched off. @param {Selection} selection */
export const wantsCloseUps = ({ closeUp, present }) => closeUp ?? present;

/** @param {Map<number, number>} give */
export const giveText = (give) =>
  [...give]
    .sort(([a], [b]) => a - b)
    .map(([link, owner]) => `${link}:${owner}`)
    .join(",");

/**
 * Whatever does not fit the game is dropped.
 * @param {URLSearchParams} query
 * @param {{ links: number, towns: number, companies: number }} counts
 * @returns {Selection}
 */
export function readSelection(query, { links, towns, companies }) {
  /** @type {(text: string | null, count: number) => number | null} */
  const below = (text, count) => (text !== null && /^\d+$/.test(text) && Number(text) < count ? Number(text) : null);
  const give = new Map();
  for (const gift of query.get("give")?.split(",") ?? []) {
    const [link, owner = ""] = gift.split(":");
    if (below(link, links) !== null && (owner === "-1" || below(owner, companies) !== null)) give.set(+link, +owner);
  }
  return {
    tab: query.get("tab") ?? "bids",
    link: below(query.get("link"), links),
    company: below(query.get("company"), companies),
    from: below(query.get("from"), towns),
    to: below(query.get("to"), towns),
    give,
    traffic: query.has("traffic"),
    present: query.has("present"),
    closeUp: query.has("close-up") ? query.get("close-up") !== "0" : null,
  };
}

/**
 * @param {number} at
 * @param {Selection} selection
 */
export function queryOf(at, { tab, link, company, from, to, give, traffic, present, closeUp }) {
  const fields = {
    at,
    tab: tab === "bids" ? null : tab,
    link,
    company,
    from,
    to,
    give: giveText(give) || null,
    traffic: traffic ? 1 : null,
    present: present ? 1 : null,
    "close-up": closeUp === null ? null : Number(closeUp),
  };
  return (
    "?" +
    Object.entries(fields)
      .flatMap(([name, value]) => (value === null ? [] : `${name}=${value}`))
      .join("&")
  );
}

/**
 * @param {Selection} selection
 * @param {number} link
 * @param {number} [owner] if left out, the link goes back to its real owner
 */
export function withGift(selection, link, owner) {
  const give = new Map(selection.give);
  if (owner === undefined) give.delete(link);
  else give.set(link, owner);
  return { give };
}

/**
 * A click on a town ends the journey that was begun, or else begins one.
 * @param {Selection} selection
 * @param {number} town
 * @returns {Partial<Selection>}
 */
export function withTown({ tab, from, to }, town) {
  const begun = tab === "journey" && from !== null && from !== town && to === null;
  return begun ? { to: town } : { tab: "journey", from: town, to: null };
}
