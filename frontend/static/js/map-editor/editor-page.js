import { fetchJson, messageOf } from "../common/api.js";
import { readStored, writeStored } from "../common/browser-store.js";
import { element, fill, find } from "../common/dom.js";
import { money, plural } from "../common/format.js";
import { showTrouble } from "../common/status.js";
import { whenChanged } from "../viewer/viewer.js";
import { editedMapFrom, emptyMap, requestFor } from "./edited-map.js";
import { Editor } from "./editor.js";
import { Figures } from "./figures.js";
import { takeHandedOver } from "./hand-over.js";
import { mountInspector } from "./inspector.js";
import { mountKeys } from "./keys.js";
import { Picture } from "./picture.js";
import { mountPointer } from "./pointer.js";
import { mountHint, mountToolbar } from "./toolbar.js";
import { mountTrial } from "./trial.js";
import { View } from "./view.js";

const USUAL_GRID_KM = 25;
const page = find("#editor");
const blank = emptyMap(Number(page.dataset.travellers));
/** One drawing for each account, since teams may share a computer. Browsers hold drawings under this very key. */
const storeKey = `draft ${page.dataset.account ?? ""}`;
const troubles = { opening: "", keeping: "" };

/** A map that the address asks for replaces the current drawing as a step that can be undone, so nothing is lost. */
async function openEditor() {
  const stored = await readStored(storeKey).catch(() => undefined);
  const editor = new Editor(stored ?? { draft: blank, past: [], future: [], grid: USUAL_GRID_KM });
  const query = new URLSearchParams(location.search);
  const copy = query.get("copy");
  try {
    const asked = copy
      ? await fetchJson(`/api/editor/maps/${encodeURIComponent(copy)}`)
      : query.has("handed-over") && (await takeHandedOver());
    if (asked) {
      const news = editor.editedMap.towns.length ? "Undo brings your earlier drawing back." : "";
      editor.set({ tool: "select", grid: 0 });
      editor.commit(editedMapFrom(asked), { news });
      await keep(editor);
    }
    history.replaceState(null, "", location.pathname);
  } catch (error) {
    troubles.opening = `That map cannot be opened. ${messageOf(error)}`;
  }
  return editor;
}

/** @param {Editor} editor */
async function keep(editor) {
  troubles.keeping = await writeStored(storeKey, editor.toStore).then(
    () => "",
    () => "This browser cannot keep your drawing. Save the map before you leave the page.",
  );
}

/**
 * @param {Editor} editor
 * @param {Figures} figures
 */
function showFindings({ editedMap }, { answer: { survey, errors, warnings } }) {
  const size = `${plural(editedMap.towns.length, "town")}, ${plural(editedMap.links.length, "link")}`;
  fill(find("#summary"), size, ...(survey ? [", ", money(survey.tenYearRevenue), " of fares in ten years"] : []));
  // A drawing has no files whose lines a warning could point to.
  const sentences = warnings.map((text) => text.replace(/^\w+:\d+: (.)/, (_, first) => first.toUpperCase()));
  list("#warnings", sentences);
  list("#errors", editedMap.links.length ? errors : []);
  for (const button of ["#try", "#save"]) find(button).toggleAttribute("disabled", editedMap.links.length === 0);
}

/**
 * @param {string} selector
 * @param {string[]} sentences
 */
function list(selector, sentences) {
  if (find(selector).textContent === sentences.join("")) return;
  fill(find(selector), ...sentences.map((sentence) => element("p", {}, sentence)));
  find(selector).hidden = sentences.length === 0;
}

/** @param {Editor} editor */
function mountSaving(editor) {
  const dialog = find("#saving", HTMLDialogElement);
  const name = find("#map-name", HTMLInputElement);
  const note = find("#note", HTMLTextAreaElement);
  const store = find("#store", HTMLButtonElement);
  find("#save").addEventListener("click", () => {
    name.value = editor.editedMap.name;
    note.value = editor.editedMap.note;
    list("#refusal", []);
    dialog.showModal();
  });
  find("#keep-drawing").addEventListener("click", () => dialog.close());
  dialog.addEventListener("input", () =>
    editor.commit({ ...editor.editedMap, name: name.value, note: note.value }, { run: "describing" }),
  );
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    store.disabled = true;
    try {
      const editedMap = { ...editor.editedMap, name: editor.editedMap.name.trim() };
      const { id } = await fetchJson("/api/editor/maps", requestFor(editedMap, { note: editedMap.note }));
      dialog.close();
      editor.commit(blank, { selected: {}, news: "The map is saved. Undo brings it back." });
      editor.set({ tool: "town", grid: USUAL_GRID_KM });
      await keep(editor);
      location.assign(new URL(id, location.href));
    } catch (error) {
      list("#refusal", messageOf(error).split("\n"));
    }
    store.disabled = false;
  });
}

async function main() {
  const editor = await openEditor();
  const figures = new Figures(editor);
  const view = new View(find("#sheet"), editor);
  const picture = new Picture(editor, figures, view);
  mountPointer(editor, view, picture);
  mountKeys(editor, view, picture);
  mountToolbar(editor, view, picture);
  mountHint(editor, figures);
  mountInspector(editor, figures, view);
  mountTrial(editor);
  mountSaving(editor);
  editor.watch(
    whenChanged(
      () => [editor.toStore.draft, editor.grid],
      () => keep(editor),
    ),
  );
  editor.watch(
    whenChanged(
      () => [figures.answer, editor.editedMap.towns.length, editor.editedMap.links],
      () => showFindings(editor, figures),
    ),
  );
  editor.watch(() => {
    showTrouble(figures.trouble || troubles.keeping || troubles.opening);
    if (page.ariaBusy !== String(!figures.isCurrent)) page.ariaBusy = String(!figures.isCurrent);
  });
}

main().catch((error) => showTrouble(messageOf(error)));
