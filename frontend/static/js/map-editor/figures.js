import { fetchJson, messageOf } from "../common/api.js";
import { joins, requestFor } from "./edited-map.js";

/** @import { Survey } from "../maps/traffic-map.js" */
/** @import { EditedMap } from "./edited-map.js" */
/** @import { Editor } from "./editor.js" */
/** @typedef {{ survey: Survey | null, journeys: number[], errors: string[], warnings: string[] }} Answer */

/** The least time between requests, so that a drag does not keep the server busy. */
const PACE_MILLIS = 70;
const RETRY_MILLIS = 2000;

/** What the server last said of the map. One request is under way at a time, and it is for the newest map. */
export class Figures {
  /** @type {Answer} */
  answer = { survey: null, journeys: [], errors: [], warnings: [] };
  /** Why the server has not answered. */
  trouble = "";
  /** @type {{ editedMap?: EditedMap, town?: number }} */
  #about = {};
  #asking = false;
  #editor;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    editor.watch(() => this.#ask());
  }

  get isCurrent() {
    const { editedMap, selected } = this.#editor;
    return this.#about.editedMap === editedMap && (selected.town === undefined || selected.town === this.#about.town);
  }

  /** The travellers between the selected town and each town, or nothing until they are known. */
  get journeys() {
    const { editedMap, selected } = this.#editor;
    const fits = this.#about.town === selected.town && this.answer.journeys.length === editedMap.towns.length;
    return fits ? this.answer.journeys : undefined;
  }

  /**
   * The last answer is used until a new one comes, so that lines do not flicker. If a link has been deleted since,
   * those after it are numbered one higher in that answer.
   * @param {number} link
   */
  ofLink(link) {
    const { survey } = this.answer;
    const { a, b } = this.#editor.editedMap.links[link];
    for (const was of [link, link + 1]) {
      const drawn = survey?.drawing.links[was];
      if (drawn && joins(drawn, a, b)) return { ...survey.links[was], km: drawn.km };
    }
    return undefined;
  }

  async #ask() {
    if (this.#asking || this.isCurrent) return;
    const { editedMap, selected } = this.#editor;
    const { town } = selected;
    const began = performance.now();
    this.#asking = true;
    let trouble = "";
    try {
      const fields = town === undefined ? undefined : { town: String(town) };
      this.answer = await fetchJson("/api/editor/figures", requestFor(editedMap, fields));
    } catch (error) {
      if (error instanceof Error && error.cause === 400) {
        this.answer = { survey: null, journeys: [], errors: error.message.split("\n"), warnings: [] };
      } else trouble = `The figures are out of date. ${messageOf(error)}`;
    }
    this.trouble = trouble;
    if (!trouble) this.#about = { editedMap, town };
    this.#editor.set();
    const wait = trouble ? RETRY_MILLIS : began + PACE_MILLIS - performance.now();
    setTimeout(() => {
      this.#asking = false;
      this.#ask();
    }, wait);
  }
}
