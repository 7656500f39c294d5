import { find } from "../common/dom.js";
import { snapped, tidy, townAt, withTownChanged } from "./edited-map.js";

/** @import { Place } from "./edited-map.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Picture } from "./picture.js" */
/** @import { View } from "./view.js" */

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** With no grid, a step is the first of these that is long enough to see. */
const STEPS_KM = [0.1, 0.5, 1, 5, 10, 50, 100];
const LEAST_STEP_PIXELS = 4;
const REACH_PIXELS = 4;

/**
 * Drawing with the keyboard: a cursor on the map stands in for the mouse.
 * @param {Editor} editor
 * @param {View} view
 * @param {Picture} picture
 */
export function mountKeys(editor, view, picture) {
  const sheet = view.map.getContainer();
  const step = () => editor.grid || (STEPS_KM.find((km) => km * view.scale >= LEAST_STEP_PIXELS) ?? 1000);
  const selectedTown = () => editor.editedMap.towns[editor.selected.town ?? -1];
  /** @returns {Place} */
  const here = () => (editor.cursor?.byKeys ? editor.cursor.place : (selectedTown() ?? snapped(view.centre, step())));

  /** @param {Place} place */
  function goTo({ x, y }) {
    view.reveal({ x, y });
    editor.set({ news: "", cursor: { ...picture.targetAt({ x, y }, REACH_PIXELS), place: { x, y }, byKeys: true } });
  }

  /** @type {(from: Place, arrow: [number, number]) => Place} */
  const beside = ({ x, y }, [across, down]) => ({ x: tidy(x + across * step()), y: tidy(y + down * step()) });

  /** @param {[number, number]} arrow */
  function moveTown(arrow) {
    const { town } = editor.selected;
    if (town === undefined) return;
    let place = selectedTown();
    do place = { ...place, ...editor.snap(beside(place, arrow)) };
    while (townAt(editor.editedMap, place) >= 0);
    editor.commit(withTownChanged(editor.editedMap, town, place), { run: "nudge" });
    goTo(place);
  }

  /**
   * Moves the cursor to the next or previous town. With the link tool the selection stays, as the start of the line.
   * @param {1 | -1} direction
   */
  function visit(direction) {
    const { towns } = editor.editedMap;
    if (towns.length === 0) return;
    const from = (editor.cursor?.byKeys ? editor.cursor.town : undefined) ?? editor.selected.town;
    const town = ((from ?? Math.min(-direction, 0)) + direction + towns.length) % towns.length;
    if (editor.tool !== "link") editor.set({ selected: { town } });
    view.reveal(towns[town]);
    editor.set({ news: "", cursor: { town, place: towns[town], byKeys: true } });
  }

  function click() {
    const place = here();
    const town = editor.cursor?.byKeys ? editor.cursor.town : undefined;
    const target = town === undefined ? picture.targetAt(place, REACH_PIXELS) : { town };
    editor.cursor = { ...target, place, byKeys: true };
    editor.use(target, place);
  }

  function rename() {
    if (!selectedTown()) return;
    find("#town-name").focus();
    find("#town-name", HTMLInputElement).select();
  }

  /** @type {Record<string, () => void>} */
  const onMap = { Enter: click, " ": click, n: () => visit(1), p: () => visit(-1) };
  /** @type {Record<string, () => void>} */
  const onPage = {
    1: () => editor.set({ tool: "select" }),
    2: () => editor.set({ tool: "town" }),
    3: () => editor.set({ tool: "link", selected: {} }),
    r: rename,
    F2: rename,
    Delete: () => editor.deleteSelected(),
    Backspace: () => editor.deleteSelected(),
    Escape: () => editor.set({ selected: {} }),
    "+": () => view.map.zoomIn(),
    "=": () => view.map.zoomIn(),
    "-": () => view.map.zoomOut(),
    0: () => view.showWhole(),
    "?": () => find("#keys", HTMLDialogElement).showModal(),
  };

  /** @param {KeyboardEvent} event */
  function actionFor({ key, target, shiftKey, ctrlKey, metaKey, altKey }) {
    if (altKey || editor.isDragging || document.querySelector("dialog[open]")) return undefined;
    if (ctrlKey || metaKey) {
      if (key.toLowerCase() === "z") return shiftKey ? () => editor.redo() : () => editor.undo();
      return key === "y" ? () => editor.redo() : undefined;
    }
    if (target instanceof HTMLInputElement)
      return key === "Enter" || key === "Escape" ? () => sheet.focus() : undefined;
    if (target instanceof HTMLSelectElement) return undefined;
    if (target !== sheet) return onPage[key];
    const arrow = ARROWS[key];
    if (arrow) return shiftKey ? () => moveTown(arrow) : () => goTo(snapped(beside(here(), arrow), step()));
    return onMap[key] ?? onPage[key];
  }

  addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  sheet.addEventListener("keyup", ({ key }) => key === "Tab" && goTo(here()));
  sheet.addEventListener("dblclick", () => editor.tool !== "link" && rename());
}
