import { element, fill, find } from "../common/dom.js";
import { count } from "../common/format.js";

/**
 * @typedef {{ table: string, role: string, required: boolean, headings: string[], chosen: number }} ColumnChoice
 * @typedef {{ id: string, name: string, kind: string, chosen: boolean }} RouteChoice
 * @typedef {{ columns: ColumnChoice[], axes?: string, routes: RouteChoice[] }} Choices
 */

/** @type {Record<string, string>} */
const LABELS = {
  name: "Name",
  id: "Id",
  x: "x or longitude",
  y: "y or latitude",
  population: "Population",
  from: "Link from",
  to: "Link to",
  route: "Route",
  origin: "Journey from",
  destination: "Journey to",
  travellers: "Travellers",
};

/** The import's guesses as controls. Only what the user changes is sent, so the rest is guessed afresh. */
export class Corrections {
  #onChange;
  #axes = find("#axes", HTMLSelectElement);
  /** The form's fields, each with the table that it is about. @type {Map<string, { table: string, value: string }>} */
  #fields = new Map();
  #listedRoutes = "";

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.#axes.addEventListener("change", () => this.#set("axes", "towns", this.#axes.value));
    find("#route-list").addEventListener("change", () => this.#takeRoutes());
    find("#all-routes").addEventListener("click", () => this.#tickAll(true));
    find("#no-routes").addEventListener("click", () => this.#tickAll(false));
  }

  /** Drops the corrections of a file that has changed. @param {string} part */
  forget(part) {
    for (const [field, { table }] of this.#fields) if (part === "zip" || part === table) this.#fields.delete(field);
  }

  lack() {
    return this.#fields.get("routes")?.value === "" ? "Tick a route to see the map." : undefined;
  }

  /** @param {FormData} body */
  addTo(body) {
    for (const [field, { value }] of this.#fields) body.set(field, value);
    return body;
  }

  /** @param {Choices} choices */
  show({ columns, axes, routes }) {
    const focused = document.activeElement?.id;
    const order = Object.keys(LABELS);
    const sorted = [...columns].sort((a, b) => order.indexOf(a.role) - order.indexOf(b.role));
    fill(find("#column-list"), ...sorted.map((column) => this.#columnField(column)));
    find("#columns").hidden = columns.length === 0;
    this.#axes.value = axes ?? "";
    if (focused?.startsWith("column-")) document.getElementById(focused)?.focus();
    this.#showRoutes(routes);
  }

  /** @param {ColumnChoice} column */
  #columnField({ table, role, required, headings, chosen }) {
    const id = `column-${role}`;
    const select = element(
      "select",
      { id, change: () => this.#set(id, table, select.value) },
      (!required || !chosen) && element("option", { value: "none" }, required ? "Choose…" : "None"),
      ...headings.map((heading, i) =>
        element("option", { value: i + 1, selected: i + 1 === chosen }, heading || `Column ${i + 1}`),
      ),
    );
    return element("label", { class: "field" }, element("span", {}, LABELS[role]), select);
  }

  /**
   * The checkboxes are kept while the routes are the same, so that the list keeps its scroll and focus.
   * @param {RouteChoice[]} routes
   */
  #showRoutes(routes) {
    find("#routes").hidden = routes.length === 0;
    fill(find("#route-count"), `${count(routes.filter((route) => route.chosen).length)} of ${count(routes.length)}`);
    const listed = JSON.stringify(routes.map(({ id, name }) => [id, name]));
    if (listed === this.#listedRoutes && this.#fields.has("routes")) return;
    this.#listedRoutes = listed;
    const boxes = [...routes]
      .sort((a, b) => Number(b.chosen) - Number(a.chosen))
      .map(({ id, name, kind, chosen }) =>
        element(
          "label",
          { class: "choice" },
          element("input", { type: "checkbox", value: id, checked: chosen }),
          element("span", {}, name, " ", element("small", {}, kind)),
        ),
      );
    fill(find("#route-list"), ...boxes);
  }

  #boxes() {
    return [...find("#route-list").querySelectorAll("input")];
  }

  /** @param {boolean} ticked */
  #tickAll(ticked) {
    for (const box of this.#boxes()) box.checked = ticked;
    this.#takeRoutes();
  }

  #takeRoutes() {
    const ids = this.#boxes().flatMap((box) => (box.checked ? [box.value] : []));
    fill(find("#route-count"), `${count(ids.length)} of ${count(this.#boxes().length)}`);
    this.#set("routes", "links", ids.join("\n"));
  }

  /**
   * @param {string} field
   * @param {string} table
   * @param {string} value
   */
  #set(field, table, value) {
    if (field === "column-route") this.#fields.delete("routes");
    this.#fields.set(field, { table, value });
    this.#onChange();
  }
}
