import { element } from "../common/dom.js";
import { textWidths } from "../common/text-width.js";
import { countryBounds, place } from "./country.js";
import { inTwoLines, placeLabels } from "./labels.js";

/** @import { Drawing } from "./rail-map.js" */

/**
 * @typedef {object} Lettering
 * @property {number} size of the type, in pixels
 * @property {string} font
 * @property {number[]} radii of each town's dot
 * @property {number[]} first the towns to name before the busiest
 */

/**
 * The names that fit the map's view, positioned for one of its panes.
 * @param {L.Map} map
 * @param {Drawing} drawing
 * @param {Lettering} lettering
 */
export function townNames(map, { towns, links }, { size, font, radii, first }) {
  const view = map.getSize();
  const screen = L.bounds([0, 0], view);
  const widthOf = textWidths(`600 ${size}px ${font}`);
  const points = towns.map((town) => map.latLngToContainerPoint(place(town)));
  const isFirst = (/** @type {number} */ town) => Number(first.includes(town));
  const dots = points
    .map((point, town) => ({ point, town }))
    .filter(({ point }) => screen.contains(point))
    .sort((p, q) => isFirst(q.town) - isFirst(p.town) || towns[q.town].travellers - towns[p.town].travellers)
    .map(({ point: { x, y }, town }) => ({
      x,
      y,
      town,
      radius: radii[town],
      width: widthOf(towns[town].name),
      brokenWidth: Math.max(...inTwoLines(towns[town].name).map(widthOf)),
    }));
  // A name across the border looks cut off, so the border counts as track.
  const tracks = [...links.map(({ a, b }) => [points[a], points[b]]), ...borderOf(map)]
    .map(([from, to]) => L.LineUtil.clipSegment(from, to, screen))
    .filter((ends) => ends !== false);

  const labels = placeLabels(dots, tracks, view, size * 1.15, coveredParts(map.getContainer()));
  return labels.map(({ town, box, isBroken }) => {
    const { name } = towns[town];
    const text = isBroken ? inTwoLines(name).join("\n") : name;
    const node = element("span", { class: "town-label", "data-label": town }, text);
    L.DomUtil.setPosition(node, map.containerPointToLayerPoint([box.left, box.top]));
    return node;
  });
}

/** The ends of the country's four sides, in the view. @param {L.Map} map */
function borderOf(map) {
  const land = countryBounds();
  const corners = [land.getNorthWest(), land.getNorthEast(), land.getSouthEast(), land.getSouthWest()];
  const points = corners.map((corner) => map.latLngToContainerPoint(corner));
  return points.map((from, i) => [from, points[(i + 1) % points.length]]);
}

/** What lies under the zoom buttons or a close-up's inset. @param {HTMLElement} container */
function coveredParts(container) {
  const { x, y } = container.getBoundingClientRect();
  return [...container.querySelectorAll(".leaflet-control-zoom, .inset.shown")]
    .map((part) => part.getBoundingClientRect())
    .filter((box) => box.width > 0)
    .map((box) => ({ left: box.left - x, top: box.top - y, right: box.right - x, bottom: box.bottom - y }));
}
