import {
  linkName,
  snapped,
  townAt,
  withLink,
  withoutLink,
  withoutTown,
  withTown,
  withTownChanged,
} from "./edited-map.js";

/** @import { EditedMap, Place } from "./edited-map.js" */
/** @typedef {"select" | "town" | "link"} Tool */
/** @typedef {{ town?: number, link?: number }} Target a town, a link, or with neither the ground */
/**
 * What the browser stores over a reload. The map's field is `draft` because browsers already hold it under that name.
 * @typedef {{ draft: EditedMap, past: EditedMap[], future: EditedMap[], grid: number }} StoredEditor
 */

const STEPS_KEPT_OVER_A_RELOAD = 100;

/** The map with its undo history, and the author's tool and selection. The parts of the page watch it. */
export class Editor {
  /** @type {Tool} */
  tool;
  /** @type {Target} */
  selected = {};
  /** Where the mouse or the keyboard's cursor is. @type {(Target & { place: Place, byKeys: boolean }) | undefined} */
  cursor;
  /** What was just done, in words. */
  news = "";
  /** The map as of the last step, without a drag that is under way. */
  #committed;
  #past;
  #future;
  /** @type {string | undefined} */
  #run;
  /** @type {(() => void)[]} */
  #watchers = [];

  /** @param {StoredEditor} stored */
  constructor({ draft: editedMap, past, future, grid }) {
    this.editedMap = this.#committed = editedMap;
    this.#past = past;
    this.#future = future;
    /** In km; 0 for none. */
    this.grid = grid;
    this.tool = editedMap.links.length ? "select" : "town";
  }

  /** @returns {StoredEditor} */
  get toStore() {
    const [past, future] = [this.#past, this.#future].map((steps) => steps.slice(-STEPS_KEPT_OVER_A_RELOAD));
    return { draft: this.#committed, past, future, grid: this.grid };
  }

  get isDragging() {
    return this.editedMap !== this.#committed;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {() => void} draw called now and after every change */
  watch(draw) {
    this.#watchers.push(draw);
    draw();
  }

  /** @param {Partial<Pick<Editor, "tool" | "selected" | "cursor" | "grid" | "news">>} [changes] */
  set(changes = {}) {
    if (changes.selected || changes.tool) this.news = "";
    if (changes.selected) this.#run = undefined;
    Object.assign(this, changes);
    for (const draw of this.#watchers) draw();
  }

  /**
   * Makes a step that can be undone.
   * @param {EditedMap} editedMap
   * @param {{ run?: string, selected?: Target, news?: string }} [how] edits of one run, such as typing, make one step
   */
  commit(editedMap, { run, selected = this.selected, news = "" } = {}) {
    if (run === undefined || run !== this.#run) this.#past.push(this.#committed);
    this.#future = [];
    this.#show(editedMap, selected, news, run);
  }

  undo() {
    this.#stepThroughHistory(this.#past, this.#future, "Undone.");
  }

  redo() {
    this.#stepThroughHistory(this.#future, this.#past, "Redone.");
  }

  /** @param {Place} place */
  snap(place) {
    return snapped(place, this.grid || 0.1);
  }

  /**
   * Uses the tool, as a click does.
   * @param {Target} target
   * @param {Place} place
   */
  use({ town, link }, place) {
    if (this.tool === "town" && town === undefined) this.#addTown(this.snap(place));
    else if (this.tool !== "link" || town === undefined) this.set({ selected: { town, link } });
    else if (this.selected.town === undefined) this.set({ selected: { town } });
    else if (this.selected.town === town) this.set({ selected: {} });
    else this.addLink(this.selected.town, town, { town });
  }

  /**
   * @param {number} a
   * @param {number} b
   * @param {Target} [selected]
   */
  addLink(a, b, selected = { link: this.editedMap.links.length }) {
    const editedMap = withLink(this.editedMap, a, b);
    this.commit(editedMap, { selected, news: `Linked ${linkName(editedMap, editedMap.links.length - 1)}.` });
  }

  deleteSelected() {
    const { editedMap, selected } = this;
    if (selected.town !== undefined) {
      const news = `Deleted ${editedMap.towns[selected.town].name}.`;
      this.commit(withoutTown(editedMap, selected.town), { selected: {}, news });
    } else if (selected.link !== undefined) {
      const news = `Deleted ${linkName(editedMap, selected.link)}.`;
      this.commit(withoutLink(editedMap, selected.link), { selected: {}, news });
    }
  }

  /**
   * Moves a town during a drag, without making a step. A place that another town has is ignored.
   * @param {number} town
   * @param {Place} place
   */
  dragTo(town, place) {
    const point = this.snap(place);
    if (townAt(this.editedMap, point) >= 0) return;
    this.editedMap = withTownChanged(this.editedMap, town, point);
    this.set();
  }

  /** @param {boolean} keep false puts the town back */
  endDrag(keep) {
    if (this.isDragging && keep) this.commit(this.editedMap);
    else this.#show(this.#committed, this.selected, this.news);
  }

  /** @param {Place} point */
  #addTown(point) {
    const there = townAt(this.editedMap, point);
    if (there >= 0) return this.set({ selected: { town: there } });
    const editedMap = withTown(this.editedMap, point);
    const town = editedMap.towns.length - 1;
    this.commit(editedMap, { selected: { town }, news: `Added ${editedMap.towns[town].name}.` });
  }

  /**
   * @param {EditedMap[]} from
   * @param {EditedMap[]} to
   * @param {string} news
   */
  #stepThroughHistory(from, to, news) {
    const editedMap = from.pop();
    if (!editedMap) return;
    to.push(this.#committed);
    this.#show(editedMap, this.#isNumberedAlike(editedMap) ? this.selected : {}, news);
  }

  /** @param {EditedMap} editedMap */
  #isNumberedAlike({ towns, links }) {
    return towns.length === this.editedMap.towns.length && links.length === this.editedMap.links.length;
  }

  /**
   * @param {EditedMap} editedMap
   * @param {Target} selected
   * @param {string} news
   * @param {string} [run]
   */
  #show(editedMap, selected, news, run) {
    if (this.cursor && !this.#isNumberedAlike(editedMap))
      this.cursor = { ...this.cursor, town: undefined, link: undefined };
    this.editedMap = this.#committed = editedMap;
    this.#run = run;
    this.selected = selected;
    this.set({ news });
  }
}
