/** @typedef {{ x: number, y: number }} Place in km, y growing downwards */

export const COUNTRY = { width: 1024, height: 768 };

/** A map opens on its towns alone, not the whole country, if that shows them this many times larger. */
const CORNER_GAIN = 1.4;

/** @param {Place} point */
export const place = ({ x, y }) => L.latLng(-y, x);

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

export const countryBounds = () =>
  L.latLngBounds(place({ x: 0, y: 0 }), place({ x: COUNTRY.width, y: COUNTRY.height }));

/** The country and any towns outside it, or only the towns if they fill just a corner. @param {Place[]} towns */
export function openingBounds(towns) {
  const network = L.latLngBounds(towns.map(place));
  const inCorner =
    CORNER_GAIN * (network.getEast() - network.getWest()) < COUNTRY.width &&
    CORNER_GAIN * (network.getNorth() - network.getSouth()) < COUNTRY.height;
  return inCorner ? network.pad(0.1) : network.extend(countryBounds());
}

/**
 * A Leaflet map in km, where a zoom of z is 2^z pixels to the km.
 * @param {HTMLElement} container it needs a size of its own
 * @param {L.MapOptions} options
 */
export function openCountry(container, options) {
  container.classList.add("rail-map");
  const map = L.map(container, {
    crs: L.CRS.Simple,
    zoomSnap: 0,
    zoomDelta: 0.75,
    minZoom: -30,
    attributionControl: false,
    zoomAnimation: false,
    trackResize: false,
    zoomControl: false,
    ...options,
  });
  L.control.zoom({ position: "bottomleft" }).addTo(map);
  return map;
}

/**
 * The zoom at which the bounds fill the map, up to a margin.
 * @param {L.Map} map
 * @param {L.LatLngBounds} bounds
 * @param {Place[]} [towns] these keep further from the edge, for their names, a lot's glow and the zoom buttons
 */
export function wholeZoom(map, bounds, towns = []) {
  const { x, y } = map.getSize();
  const margins = 2 * clamp(x / 40, 12, 30);
  const across = Math.max(1, x - margins) / (bounds.getEast() - bounds.getWest());
  const down = Math.max(1, y - margins) / (bounds.getNorth() - bounds.getSouth());
  const centre = bounds.getCenter();
  const [reachX, reachY] = [x, y].map((side) => Math.max(1, side / 2 - Math.max(20, side / 15)));
  const scale = towns.reduce(
    (least, town) => Math.min(least, reachX / Math.abs(town.x - centre.lng), reachY / Math.abs(town.y + centre.lat)),
    Math.min(across, down),
  );
  return Math.log2(scale);
}

/**
 * Shows the bounds, and allows zooming from a little further out to far closer in.
 * @param {L.Map} map
 * @param {L.LatLngBounds} bounds
 * @param {Place[]} [towns] to keep clear of the edge
 */
export function showWhole(map, bounds, towns) {
  const zoom = wholeZoom(map, bounds, towns);
  map.setMinZoom(-30).setMaxZoom(Infinity).setView(bounds.getCenter(), zoom, { animate: false });
  map.setMinZoom(map.getZoom() - 1).setMaxZoom(Math.max(map.getZoom(), 0) + 8);
}
