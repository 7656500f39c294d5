import assert from "node:assert/strict";
import { test } from "node:test";
import { emptyMap } from "../../static/js/map-editor/edited-map.js";
import { Editor } from "../../static/js/map-editor/editor.js";

/** An editor with a 25 km grid, in which towns have been added at these values of x. */
function editorWith(...xs) {
  const editor = new Editor({ draft: emptyMap(1000), past: [], future: [], grid: 25 });
  for (const x of xs) editor.use({}, { x, y: 0 });
  return editor;
}

const xsOf = (editor) => editor.editedMap.towns.map(({ x }) => x);
const rename = (editor, name) => editor.commit({ ...editor.editedMap, name }, { run: "name" });

test("a click adds a town on the grid, or selects the one that is there", () => {
  const editor = editorWith(30, 90, 20);
  assert.deepEqual([xsOf(editor), editor.selected], [[25, 100], { town: 0 }]);
});

test("the link tool draws a line through the towns clicked, until one is clicked twice", () => {
  const editor = editorWith(0, 100, 200);
  editor.set({ tool: "link", selected: {} });
  for (const town of [0, 1, 2, 2, 0]) editor.use({ town }, { x: 0, y: 0 });
  assert.deepEqual(editor.editedMap.links, [
    { a: 0, b: 1 },
    { a: 1, b: 2 },
  ]);
});

test("undo and redo walk the steps, and stop at either end", () => {
  const editor = editorWith(0, 100);
  const seen = ["undo", "undo", "undo", "redo", "redo", "redo"].map((step) => {
    editor[step]();
    return xsOf(editor);
  });
  assert.deepEqual(seen, [[0], [], [], [0], [0, 100], [0, 100]]);
});

test("a new edit ends what could be redone", () => {
  const editor = editorWith(0, 100);
  editor.undo();
  editor.use({}, { x: 200, y: 0 });
  assert.equal(editor.canRedo, false);
});

test("a run of typing is one step, until something is selected", () => {
  const editor = editorWith();
  for (const name of ["a", "ab"]) rename(editor, name);
  editor.set({ selected: {} });
  for (const name of ["abc", "abcd"]) rename(editor, name);
  editor.undo();
  assert.equal(editor.editedMap.name, "ab");
  editor.undo();
  assert.deepEqual([editor.editedMap.name, editor.canUndo], ["", false]);
});

test("a drag is one step, and never ends on another town", () => {
  const editor = editorWith(0, 100);
  for (const x of [50, 75, 100]) editor.dragTo(0, { x, y: 0 });
  editor.endDrag(true);
  assert.deepEqual(xsOf(editor), [75, 100]);
  editor.undo();
  assert.deepEqual(xsOf(editor), [0, 100]);
});

test("a drag is not stored while under way, and leaves no step if it is given up", () => {
  const editor = editorWith(0);
  const before = editor.toStore;
  editor.dragTo(0, { x: 50, y: 0 });
  assert.deepEqual(editor.toStore, before);
  editor.endDrag(false);
  assert.deepEqual([xsOf(editor), editor.toStore], [[0], before]);
});

test("neither the selection nor the cursor points at a town that an undo took away", () => {
  const editor = editorWith(0, 100);
  editor.set({ cursor: { town: 1, place: { x: 100, y: 0 }, byKeys: true } });
  editor.undo();
  assert.deepEqual([editor.selected.town, editor.cursor.town], [undefined, undefined]);
});

test("the stored fields keep the names that browsers already hold", () => {
  const stored = { draft: emptyMap(1), past: [emptyMap(2)], future: [emptyMap(3)], grid: 10 };
  assert.deepEqual(new Editor(stored).toStore, stored);
});

test("the last hundred steps can be undone after a reload", () => {
  const editor = editorWith(...Array.from({ length: 103 }, (_, i) => 25 * i));
  const reloaded = new Editor(structuredClone(editor.toStore));
  while (reloaded.canUndo) reloaded.undo();
  assert.deepEqual(xsOf(reloaded), [0, 25, 50]);
});
