import { linkName, snapped, townAt, withLink, withoutLink, withoutTown, withTown, withTownChanged } from "./edited-map.js";

/** @import { Draft, Place } from "./edited-map.js" */
/** @typedef {"select" | "town" | "link"} Tool */
/** @typedef {{ town?: number, link?: number }} Target a town, a link, or with neither the ground */
/** @typedef {{ draft: Draft, past: Draft[], future: Draft[], grid: number }} Kept what outlives a reload */

const STEPS_KEPT_OVER_A_RELOAD = 100;

/** The draft with its history, and what the author has in hand. The parts of the page watch it. */
export class Editor {
  /** @type {Tool} */
  tool;
  /** @type {Target} */
  selected = {};
  /** Where the mouse or the keyboard's cursor is. @type {(Target & { place: Place, byKeys: boolean }) | undefined} */
  cursor;
  /** What was just done, in words. */
  news = "";
  /** The draft without a drag that is under way. */
  #settled;
  #past;
  #future;
  /** @type {string | undefined} */
  #run;
  /** @type {(() => void)[]} */
  #watchers = [];

  /** @param {Kept} kept */
  constructor({ draft, past, future, grid }) {
    this.draft = this.#settled = draft;
    this.#past = past;
    this.#future = future;
    /** In km; 0 for none. */
    this.grid = grid;
    this.tool = draft.links.length ? "select" : "town";
  }

  /** @returns {Kept} */
  get kept() {
    const [past, future] = [this.#past, this.#future].map((steps) => steps.slice(-STEPS_KEPT_OVER_A_RELOAD));
    return { draft: this.#settled, past, future, grid: this.grid };
  }

  get isDragging() {
    return this.draft !== this.#settled;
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
   * @param {Draft} draft
   * @param {{ run?: string, selected?: Target, news?: string }} [how] edits of one run, such as typing, make one step
   */
  commit(draft, { run, selected = this.selected, news = "" } = {}) {
    if (run === undefined || run !== this.#run) this.#past.push(this.#settled);
    this.#future = [];
    this.#become(draft, selected, news, run);
  }

  undo() {
    this.#travel(this.#past, this.#future, "Undone.");
  }

  redo() {
    this.#travel(this.#future, this.#past, "Redone.");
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
  addLink(a, b, selected = { link: this.draft.links.length }) {
    const draft = withLink(this.draft, a, b);
    this.commit(draft, { selected, news: `Linked ${linkName(draft, draft.links.length - 1)}.` });
  }

  deleteSelected() {
    const { draft, selected } = this;
    if (selected.town !== undefined) {
      const news = `Deleted ${draft.towns[selected.town].name}.`;
      this.commit(withoutTown(draft, selected.town), { selected: {}, news });
    } else if (selected.link !== undefined) {
      const news = `Deleted ${linkName(draft, selected.link)}.`;
      this.commit(withoutLink(draft, selected.link), { selected: {}, news });
    }
  }

  /**
   * Shows a town on its way. It never lands on another.
   * @param {number} town
   * @param {Place} place
   */
  dragTo(town, place) {
    const point = this.snap(place);
    if (townAt(this.draft, point) >= 0) return;
    this.draft = withTownChanged(this.draft, town, point);
    this.set();
  }

  /** @param {boolean} keep false puts the town back */
  endDrag(keep) {
    if (this.isDragging && keep) this.commit(this.draft);
    else this.#become(this.#settled, this.selected, this.news);
  }

  /** @param {Place} point */
  #addTown(point) {
    const there = townAt(this.draft, point);
    if (there >= 0) return this.set({ selected: { town: there } });
    const draft = withTown(this.draft, point);
    const town = draft.towns.length - 1;
    this.commit(draft, { selected: { town }, news: `Added ${draft.towns[town].name}.` });
  }

  /**
   * @param {Draft[]} from
   * @param {Draft[]} to
   * @param {string} news
   */
  #travel(from, to, news) {
    const draft = from.pop();
    if (!draft) return;
    to.push(this.#settled);
    this.#become(draft, this.#isNumberedAlike(draft) ? this.selected : {}, news);
  }

  /** @param {Draft} draft */
  #isNumberedAlike({ towns, links }) {
    return towns.length === this.draft.towns.length && links.length === this.draft.links.length;
  }

  /**
   * @param {Draft} draft
   * @param {Target} selected
   * @param {string} news
   * @param {string} [run]
   */
  #become(draft, selected, news, run) {
    if (this.cursor && !this.#isNumberedAlike(draft))
      this.cursor = { ...this.cursor, town: undefined, link: undefined };
    this.draft = this.#settled = draft;
    this.#run = run;
    this.selected = selected;
    this.set({ news });
  }
}
