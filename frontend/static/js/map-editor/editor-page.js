import { fetchJson, messageOf } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { money, plural } from "../common/format.js";
import { showTrouble } from "../common/status.js";
import { whenChanged } from "../viewer/viewer.js";
import { draftFrom, emptyDraft, requestFor } from "./edited-map.js";
import { Editor } from "./editor.js";
import { Figures } from "./figures.js";
import { takeHandedOver } from "./hand-over.js";
import { mountInspector } from "./inspector.js";
import { mountKeys } from "./keys.js";
import { Picture } from "./picture.js";
import { mountPointer } from "./pointer.js";
import { shelve, shelved } from "./shelf.js";
import { mountHint, mountToolbar } from "./toolbar.js";
import { mountTrial } from "./trial.js";
import { View } from "./view.js";

const USUAL_GRID_KM = 25;
const page = find("#editor");
const blank = emptyDraft(Number(page.dataset.travellers));
/** Teams may share a computer. */
const shelfKey = `draft ${page.dataset.account ?? ""}`;
const troubles = { opening: "", keeping: "" };

/** A map that the address asks for replaces the draft as a step like any other, so nothing is lost. */
async function openEditor() {
  const kept = await shelved(shelfKey).catch(() => undefined);
  const editor = new Editor(kept ?? { draft: blank, past: [], future: [], grid: USUAL_GRID_KM });
  const query = new URLSearchParams(location.search);
  const copy = query.get("copy");
  try {
    const asked = copy
      ? await fetchJson(`/api/editor/maps/${encodeURIComponent(copy)}`)
      : query.has("handed-over") && (await takeHandedOver());
    if (asked) {
      const news = editor.draft.towns.length ? "Undo brings your earlier drawing back." : "";
      editor.set({ tool: "select", grid: 0 });
      editor.commit(draftFrom(asked), { news });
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
  troubles.keeping = await shelve(shelfKey, editor.kept).then(
    () => "",
    () => "This browser cannot keep your draft. Save the map before you leave the page.",
  );
}

/**
 * @param {Editor} editor
 * @param {Figures} figures
 */
function showFindings({ draft }, { answer: { survey, errors, warnings } }) {
  const size = `${plural(draft.towns.length, "town")}, ${plural(draft.links.length, "link")}`;
  fill(find("#summary"), size, ...(survey ? [", ", money(survey.tenYearRevenue), " of fares in ten years"] : []));
  // A drawing has no files whose lines a warning could point to.
  const sentences = warnings.map((text) => text.replace(/^\w+:\d+: (.)/, (_, first) => first.toUpperCase()));
  list("#warnings", sentences);
  list("#errors", draft.links.length ? errors : []);
  for (const button of ["#try", "#save"]) find(button).toggleAttribute("disabled", draft.links.length === 0);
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
    name.value = editor.draft.name;
    note.value = editor.draft.note;
    list("#refusal", []);
    dialog.showModal();
  });
  find("#keep-drawing").addEventListener("click", () => dialog.close());
  dialog.addEventListener("input", () =>
    editor.commit({ ...editor.draft, name: name.value, note: note.value }, { run: "describing" }),
  );
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    store.disabled = true;
    try {
      const draft = { ...editor.draft, name: editor.draft.name.trim() };
      const { id } = await fetchJson("/api/editor/maps", requestFor(draft, { note: draft.note }));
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
      () => [editor.kept.draft, editor.grid],
      () => keep(editor),
    ),
  );
  editor.watch(
    whenChanged(
      () => [figures.answer, editor.draft.towns.length, editor.draft.links],
      () => showFindings(editor, figures),
    ),
  );
  editor.watch(() => {
    showTrouble(figures.trouble || troubles.keeping || troubles.opening);
    if (page.ariaBusy !== String(!figures.isCurrent)) page.ariaBusy = String(!figures.isCurrent);
  });
}

main().catch((error) => showTrouble(messageOf(error)));
