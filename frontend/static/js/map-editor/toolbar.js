import { fetchJson, messageOf, postJson } from "../common/api.js";
import { find } from "../common/dom.js";
import { briefMoney, count } from "../common/format.js";
import { emptyMap, flipped, linkName, snappedToGrid, withPlaces } from "./edited-map.js";

/** @import { Editor, Tool } from "./editor.js" */
/** @import { Figures } from "./figures.js" */
/** @import { Caption, Picture } from "./picture.js" */
/** @import { View } from "./view.js" */

/**
 * The buttons above the map.
 * @param {Editor} editor
 * @param {View} view
 * @param {Picture} picture
 */
export function mountToolbar(editor, view, picture) {
  const grid = find("#grid", HTMLSelectElement);
  const caption = find("#caption", HTMLSelectElement);
  const arrange = find("#arrange", HTMLDetailsElement);
  const tools = /** @type {Tool[]} */ (["select", "town", "link"]);

  async function fit() {
    const { editedMap } = editor;
    try {
      const places = await fetchJson("/api/editor/fit", postJson(editedMap.towns.map(({ x, y }) => ({ x, y }))));
      if (editor.editedMap !== editedMap) return;
      editor.commit(withPlaces(editedMap, places), { news: "Fitted to the country." });
      view.showWhole();
    } catch (error) {
      editor.set({ news: messageOf(error) });
    }
  }

  function clear() {
    const editedMap = emptyMap(Number(find("#editor").dataset.travellers));
    editor.tool = "town";
    editor.commit(editedMap, { selected: {}, news: "Undo brings the old drawing back." });
    view.showWhole();
  }

  const hasTowns = () => editor.editedMap.towns.length > 0;
  /** Each button, its work, and when it can be used. @type {[string, () => void, () => boolean][]} */
  const buttons = [
    ["#undo", () => editor.undo(), () => editor.canUndo],
    ["#redo", () => editor.redo(), () => editor.canRedo],
    ["#delete", () => editor.deleteSelected(), () => (editor.selected.town ?? editor.selected.link) !== undefined],
    ["#fit", fit, hasTowns],
    ["#flip-across", () => editor.commit(flipped(editor.editedMap, "x"), { news: "Flipped." }), hasTowns],
    ["#flip-down", () => editor.commit(flipped(editor.editedMap, "y"), { news: "Flipped." }), hasTowns],
    [
      "#snap-all",
      () => editor.commit(snappedToGrid(editor.editedMap, editor.grid)),
      () => hasTowns() && editor.grid > 0,
    ],
    ["#whole", () => view.showWhole(), () => true],
    ["#clear", clear, hasTowns],
    ["#show-keys", () => find("#keys", HTMLDialogElement).showModal(), () => true],
  ];
  for (const [button, act] of buttons) find(button).addEventListener("click", act);
  for (const tool of tools) {
    find(`[data-tool=${tool}]`).addEventListener("click", () => {
      editor.set({ tool, selected: {} });
      find("#sheet").focus({ preventScroll: true });
    });
  }
  grid.addEventListener("change", () => editor.set({ grid: Number(grid.value) }));
  caption.value = picture.caption;
  caption.addEventListener("change", () => {
    picture.caption = /** @type {Caption} */ (caption.value);
    picture.redraw();
  });
  addEventListener("click", ({ target }) => {
    if (!arrange.open || !(target instanceof Element) || target.closest("#arrange > summary")) return;
    if (arrange.contains(target)) find("#arrange > summary").focus();
    arrange.open = false;
  });

  editor.watch(() => {
    for (const [button, , usable] of buttons) find(button).toggleAttribute("disabled", !usable());
    for (const tool of tools) find(`[data-tool=${tool}]`).ariaPressed = String(tool === editor.tool);
    if (grid.value !== String(editor.grid)) grid.value = String(editor.grid);
    const pointer = editor.cursor?.town !== undefined ? "town" : editor.tool === "town" ? "adding" : "ground";
    if (find("#sheet").dataset.pointer !== pointer) find("#sheet").dataset.pointer = pointer;
  });
}

/**
 * The line under the map, which screen readers read out: what was done, and what is pointed at or can be done next.
 * @param {Editor} editor
 * @param {Figures} figures
 */
export function mountHint(editor, figures) {
  function pointedAt() {
    const { cursor, editedMap } = editor;
    if (cursor?.town !== undefined) {
      const { name, population } = editedMap.towns[cursor.town];
      return `${name}, population ${count(population)}.`;
    }
    const known = cursor?.link === undefined ? undefined : figures.ofLink(cursor.link);
    if (known && cursor?.link !== undefined) {
      const prices = `minimum ${briefMoney(known.minimumBid)}, likely worth ${briefMoney(known.likelyWorth)}`;
      return `${linkName(editedMap, cursor.link)}: ${count(known.passengers)} passengers a year, ${prices}.`;
    }
    return cursor?.byKeys
      ? `At ${cursor.place.x}, ${cursor.place.y}. Arrows move, Enter clicks, and ? lists the keys.`
      : "";
  }

  function advice() {
    const start = editor.editedMap.towns[editor.selected.town ?? -1];
    if (editor.tool === "select") return "Drag a town to move it. Click a town or a link to change it.";
    if (editor.tool === "town") return "Click the country to add a town. Then join the towns with Links.";
    return start
      ? `Click the next town after ${start.name}, or the ground to end the line.`
      : "Click towns one after another, or drag from one to another. Do it again for a parallel link.";
  }

  editor.watch(() => {
    const hint = `${editor.news} ${pointedAt() || advice()}`.trim();
    if (find("#hint").textContent !== hint) find("#hint").textContent = hint;
  });
}
