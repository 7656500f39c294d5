// An EditedMap is immutable: each edit returns a new one, so undoing only has to remember the earlier ones.

/** @typedef {{ x: number, y: number }} Place in km */
/** @typedef {Place & { name: string, population: number, original: number | null }} EditedTown */
/** @typedef {{ a: number, b: number }} Pair */

/**
 * @typedef {object} EditedMap the server's record of that name, and the author's note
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
 * @returns {EditedMap}
 */
export const emptyMap = (travellers) => ({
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
 * @returns {EditedMap}
 */
export const editedMapFrom = (answer) => ({ ...answer, note: "", copied: Float64Array.from(answer.copied) });

/** @type {(pair: Pair, a: number, b: number) => boolean} */
export const joins = (pair, a, b) => (pair.a === a && pair.b === b) || (pair.a === b && pair.b === a);

/** @type {(map: EditedMap, link: number) => string} */
export const linkName = ({ towns, links }, link) => `${towns[links[link].a].name}–${towns[links[link].b].name}`;

/** Drops the noise that binary fractions leave after a sum. @param {number} km */
export const tidy = (km) => Math.round(km * 1e9) / 1e9 + 0;

/** @type {(place: Place, step: number) => Place} */
export const snapped = ({ x, y }, step) => ({
  x: tidy(Math.round(x / step) * step),
  y: tidy(Math.round(y / step) * step),
});

/** @type {(map: EditedMap, place: Place) => number} */
export const townAt = ({ towns }, { x, y }) => towns.findIndex((town) => town.x === x && town.y === y);

/** A, B and so on to Z, and then AA. @type {(number: number) => string} */
const letters = (number) =>
  number < 0 ? "" : letters(Math.floor(number / 26) - 1) + String.fromCharCode(65 + (number % 26));

/**
 * Adds a town at the end of the list, with the first free name and the median population.
 * @type {(map: EditedMap, place: Place) => EditedMap}
 */
export function withTown(map, { x, y }) {
  const names = new Set(map.towns.map((town) => town.name));
  let free = 0;
  while (names.has(letters(free))) free++;
  const sizes = map.towns.map((town) => town.population).sort((a, b) => a - b);
  const population = sizes[sizes.length >> 1] || USUAL_POPULATION;
  return { ...map, towns: [...map.towns, { name: letters(free), x, y, population, original: null }] };
}

/** @type {(map: EditedMap, town: number, changes: Partial<EditedTown>) => EditedMap} */
export const withTownChanged = (map, town, changes) => ({
  ...map,
  towns: map.towns.map((each, number) => (number === town ? { ...each, ...changes } : each)),
});

/** @type {(map: EditedMap, town: number) => EditedMap} */
export function withoutTown(map, town) {
  /** @type {<Kind extends Pair>(pairs: Kind[]) => Kind[]} */
  const renumbered = (pairs) =>
    pairs
      .filter(({ a, b }) => a !== town && b !== town)
      .map((pair) => ({ ...pair, a: pair.a - Number(pair.a > town), b: pair.b - Number(pair.b > town) }));
  const towns = map.towns.filter((_, number) => number !== town);
  return { ...map, towns, links: renumbered(map.links), overrides: renumbered(map.overrides) };
}

/** @type {(map: EditedMap, a: number, b: number) => EditedMap} */
export const withLink = (map, a, b) => ({ ...map, links: [...map.links, { a, b }] });

/** @type {(map: EditedMap, link: number) => EditedMap} */
export const withoutLink = (map, link) => ({ ...map, links: map.links.filter((_, number) => number !== link) });

/**
 * Sets the author's own figure for a pair of towns, or removes it if none is given.
 * @type {(map: EditedMap, pair: Pair, travellers?: number) => EditedMap}
 */
export function withOverride(map, { a, b }, travellers) {
  const others = map.overrides.filter((pair) => !joins(pair, a, b));
  return { ...map, overrides: travellers === undefined ? others : [...others, { a, b, travellers }] };
}

/** @type {(map: EditedMap) => EditedMap} */
export const withoutCopiedFigures = (map) => ({
  ...map,
  towns: map.towns.map((town) => ({ ...town, original: null })),
  copied: new Float64Array(),
});

/** @type {(map: EditedMap, places: Place[]) => EditedMap} */
export const withPlaces = (map, places) => ({
  ...map,
  towns: map.towns.map((town, number) => ({ ...town, x: places[number].x, y: places[number].y })),
});

/** Mirrors the towns within the space that they take up. @type {(map: EditedMap, axis: "x" | "y") => EditedMap} */
export function flipped(map, axis) {
  const all = map.towns.map((town) => town[axis]);
  const sum = Math.min(...all) + Math.max(...all);
  return { ...map, towns: map.towns.map((town) => ({ ...town, [axis]: tidy(sum - town[axis]) })) };
}

/** A town stays where it is if another has its point of the grid. @type {(map: EditedMap, step: number) => EditedMap} */
export function snappedToGrid(map, step) {
  const key = (/** @type {Place} */ { x, y }) => `${x} ${y}`;
  const taken = new Set(map.towns.map(key));
  const places = map.towns.map((town) => {
    const point = snapped(town, step);
    if (taken.has(key(point))) return town;
    taken.add(key(point));
    return point;
  });
  return withPlaces(map, places);
}

/**
 * The body of a request about a map.
 * @param {EditedMap} map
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
