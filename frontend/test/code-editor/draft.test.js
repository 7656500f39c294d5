import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../../static/js/code-editor/draft.js";

const FILES = [
  { path: "bot.py", text: "old" },
  { path: "util.py", text: "util" },
  { path: "kit.jar", text: null },
];
const open = (account = "g1", number = 1) => new Draft(account, "swift", { bot: "swift", number }, "", FILES);

/** Gives the browser an empty storage, whose own keys are those of its items. */
function emptyStorage(changes = {}) {
  const methods = {
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => (storage[key] = value),
    removeItem: (key) => delete storage[key],
  };
  const storage = Object.create({ ...methods, ...changes });
  Object.defineProperty(globalThis, "localStorage", { value: storage, configurable: true });
  return storage;
}

function edit(draft, text) {
  draft.files.set("bot.py", text);
  draft.store();
  return draft;
}

test("edits, emptied files and removals outlive a reload", () => {
  emptyStorage();
  const draft = open();
  draft.files.delete("kit.jar");
  edit(draft, "");
  assert.deepEqual(
    [...open().files],
    [
      ["bot.py", ""],
      ["util.py", "util"],
    ],
  );
});

test("only changed files are sent with their text, unless there is no base to take the rest from", () => {
  emptyStorage();
  const texts = (draft) =>
    edit(draft, "new")
      .toJSON()
      .files.map(({ text }) => text);
  assert.deepEqual(texts(open()), ["new", null, null]);
  assert.deepEqual(texts(new Draft("g1", "swift", null, "python", FILES.slice(0, 2))), ["new", "util"]);
});

test("a draft that is changed back leaves nothing in the browser", () => {
  const storage = emptyStorage();
  edit(edit(open(), "new"), "old");
  assert.deepEqual(Object.keys(storage), []);
});

test("each account and version has its own draft, and learns only of its own account's others", () => {
  emptyStorage();
  edit(open("g1", 1), "new");
  assert.deepEqual([open("g2", 1).isChanged, open("g1", 2).isChanged], [false, false]);
  assert.deepEqual(
    [open("g1", 1), open("g1", 2), open("g2", 2)].map((draft) => draft.otherVersions),
    [[], [1], []],
  );
});

test("what is typed while a version is being saved stays as a draft of that version", () => {
  emptyStorage();
  const draft = edit(open(), "saved");
  const saved = new Map(draft.files);
  edit(draft, "typed meanwhile").rebase({ bot: "swift", number: 2 }, saved);
  assert.deepEqual([open("g1", 1).isChanged, open("g1", 2).files.get("bot.py")], [false, "typed meanwhile"]);
});

test("a draft knows when the browser has refused to store it", () => {
  emptyStorage({
    setItem() {
      throw new Error("Full");
    },
  });
  assert.equal(edit(open(), "new").isStored, false);
});
