import { countryBounds, openCountry, place, showWhole } from "../map/country.js";

/** @import { Place } from "./edited-map.js" */
/** @import { Editor } from "./editor.js" */

const EDGE_PIXELS = 30;

/** The part of the country that is on the screen. Leaflet pans and zooms it, and the picture draws it. */
export class View {
  #editor;
  #whole = true;

  /**
   * @param {HTMLElement} container
   * @param {Editor} editor
   */
  constructor(container, editor) {
    this.#editor = editor;
    this.map = openCountry(container, { keyboard: false, doubleClickZoom: false, boxZoom: false, inertia: false });
    this.showWhole();
    this.map.on("dragstart zoomstart", () => (this.#whole = false));
    new ResizeObserver(() => {
      this.map.invalidateSize({ animate: false });
      if (this.#whole) this.showWhole();
    }).observe(container);
  }

  /** Pixels to the km. */
  get scale() {
    return 2 ** this.map.getZoom();
  }

  /** Where the country's top left corner is, in the container. */
  get origin() {
    return this.map.latLngToContainerPoint([0, 0]);
  }

  /** @param {PointerEvent} event */
  placeOf(event) {
    const { lat, lng } = this.map.mouseEventToLatLng(event);
    return { x: lng, y: -lat };
  }

  get centre() {
    const { lat, lng } = this.map.getCenter();
    return { x: lng, y: -lat };
  }

  showWhole() {
    const bounds = countryBounds();
    for (const town of this.#editor.editedMap.towns) bounds.extend(place(town));
    showWhole(this.map, bounds);
    this.#whole = true;
  }

  /** @param {Place} point */
  reveal(point) {
    this.map.panInside(place(point), { padding: [EDGE_PIXELS, EDGE_PIXELS], animate: false });
  }
}
