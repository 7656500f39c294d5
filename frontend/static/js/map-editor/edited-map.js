// A draft never changes: each edit gives a new one, which is all that undoing needs.

/** @typedef {{ x: number, y: number }} Place in km */
/** @typedef {Place & { name: string, population: number, original: number | null }} EditedTown */
/** @typedef {{ a: number, b: number }} Pair */

/**
 * @typedef {object} Draft the server's EditedMap, and the author's note
 * @property {string} name
 * @property {string} note
 * @property {EditedTown[]} towns
 * @property {Pair[]} links
 * @property {number} travellers
 * @property {(Pair & { travellers: number })[]} overrides
 * @property {Float64Array<ArrayBuffer>} copied
 */

const USUAL_POPULATION = 100_000;

/**
 * @param {number} travellers
 * @returns {Draft}
 */
export const emptyDraft = (travellers) => ({
  name: "",
  note: "",
  towns: [],
  links: [],
  travellers,
  overrides: [],
  copied: new Float64Array(),
});

/**
 * @param {any} answer the server's EditedMap
 * @returns {Draft}
 */
export const draftFrom = (answer) => ({ ...answer, note: "", copied: Float64Array.from(answer.copied) });

/** @type {(pair: Pair, a: number, b: number) => boolean} */
export const joins = (pair, a, b) => (pair.a === a && pair.b === b) || (pair.a === b && pair.b === a);

/** @type {(draft: Draft, link: number) => string} */
export const linkName = ({ towns, links }, link) => `${towns[links[link].a].name}–${towns[links[link].b].name}`;

/** Drops the noise that binary fractions leave after a sum. @param {number} km */
export const tidy = (km) => Math.round(km * 1e9) / 1e9 + 0;

/** @type {(place: Place, step: number) => Place} */
export const snapped = ({ x, y }, step) => ({
  x: tidy(Math.round(x / step) * step),
  y: tidy(Math.round(y / step) * step),
});

/** @type {(draft: Draft, place: Place) => number} */
export const townAt = ({ towns }, { x, y }) => towns.findIndex((town) => town.x === x && town.y === y);

/** A, B and so on to Z, and then AA. @type {(number: number) => string} */
const letters = (number) =>
  number < 0 ? "" : letters(Math.floor(number / 26) - 1) + String.fromCharCode(65 + (number % 26));

/**
 * The new town is the last, and is as large as the middle one.
 * @type {(draft: Draft, place: Place) => Draft}
 */
export function withTown(draft, { x, y }) {
  const names = new Set(draft.towns.map((town) => town.name));
  let free = 0;
  while (names.has(letters(free))) free++;
  const sizes = draft.towns.map((town) => town.population).sort((a, b) => a - b);
  const population = sizes[sizes.length >> 1] || USUAL_POPULATION;
  return { ...draft, towns: [...draft.towns, { name: letters(free), x, y, population, original: null }] };
}

/** @type {(draft: Draft, town: number, changes: Partial<EditedTown>) => Draft} */
export const withTownChanged = (draft, town, changes) => ({
  ...draft,
  towns: draft.towns.map((each, number) => (number === town ? { ...each, ...changes } : each)),
});

/** @type {(draft: Draft, town: number) => Draft} */
export function withoutTown(draft, town) {
  /** @type {<Kind extends Pair>(pairs: Kind[]) => Kind[]} */
  const renumbered = (pairs) =>
    pairs
      .filter(({ a, b }) => a !== town && b !== town)
      .map((pair) => ({ ...pair, a: pair.a - Number(pair.a > town), b: pair.b - Number(pair.b > town) }));
  const towns = draft.towns.filter((_, number) => number !== town);
  return { ...draft, towns, links: renumbered(draft.links), overrides: renumbered(draft.overrides) };
}

/** @type {(draft: Draft, a: number, b: number) => Draft} */
export const withLink = (draft, a, b) => ({ ...draft, links: [...draft.links, { a, b }] });

/** @type {(draft: Draft, link: number) => Draft} */
export const withoutLink = (draft, link) => ({ ...draft, links: draft.links.filter((_, number) => number !== link) });

/** With no figure, the pair's own is taken away. @type {(draft: Draft, pair: Pair, travellers?: number) => Draft} */
export function withOverride(draft, { a, b }, travellers) {
  const others = draft.overrides.filter((pair) => !joins(pair, a, b));
  return { ...draft, overrides: travellers === undefined ? others : [...others, { a, b, travellers }] };
}

/** @type {(draft: Draft) => Draft} */
export const withoutCopiedFigures = (draft) => ({
  ...draft,
  towns: draft.towns.map((town) => ({ ...town, original: null })),
  copied: new Float64Array(),
});

/** @type {(draft: Draft, places: Place[]) => Draft} */
export const withPlaces = (draft, places) => ({
  ...draft,
  towns: draft.towns.map((town, number) => ({ ...town, x: places[number].x, y: places[number].y })),
});

/** Mirrors the towns within the space that they take up. @type {(draft: Draft, axis: "x" | "y") => Draft} */
export function flipped(draft, axis) {
  const all = draft.towns.map((town) => town[axis]);
  const sum = Math.min(...all) + Math.max(...all);
  return { ...draft, towns: draft.towns.map((town) => ({ ...town, [axis]: tidy(sum - town[axis]) })) };
}

/** A town stays where it is if another has its point of the grid. @type {(draft: Draft, step: number) => Draft} */
export function snappedToGrid(draft, step) {
  const key = (/** @type {Place} */ { x, y }) => `${x} ${y}`;
  const taken = new Set(draft.towns.map(key));
  const places = draft.towns.map((town) => {
    const point = snapped(town, step);
    if (taken.has(key(point))) return town;
    taken.add(key(point));
    return point;
  });
  return withPlaces(draft, places);
}

/**
 * The body of a request about a draft.
 * @param {Draft} draft
 * @param {Record<string, string>} [fields]
 * @returns {RequestInit}
 */
export function requestFor({ name, towns, links, travellers, overrides, copied }, fields = {}) {
  const body = new FormData();
  body.set("map", new Blob([JSON.stringify({ name, towns, links, travellers, overrides, copied: [] })]));
  body.set("copied", new Blob([copied]));
  for (const [field, value] of Object.entries(fields)) body.set(field, value);
  return { method: "POST", body };
}
