import assert from "node:assert/strict";
import { test } from "node:test";
import { findMarks } from "../../static/js/code-editor/marks.js";

const marks = (lines, paths, fouls) =>
  findMarks(lines.join("\n"), paths, fouls).map(({ path, line, message }) => `${path}:${line} ${message}`);

test("a compiler's error is marked with the symbol that it misses", () => {
  const log = ["a/Bot.java:7: cannot find symbol", "  symbol:   variable x", "Other.java:3: not the bot's"];
  assert.deepEqual(marks(log, ["a/Bot.java"]), ["a/Bot.java:7 cannot find symbol: variable x"]);
});

test("a traceback is marked at the innermost of the bot's own lines, not in a library's namesake", () => {
  const log = [
    "Traceback (most recent call last):",
    '  File "/run/bot.py", line 3, in turn',
    '  File "/run/random.py", line 8, in pick',
    "    return choice([])",
    '  File "/usr/lib/python3.11/random.py", line 373, in choice',
    "IndexError: empty",
  ];
  assert.deepEqual(marks(log, ["bot.py", "random.py"]), ["random.py:8 IndexError: empty"]);
});

test("a path matches by whole folders, the longest first, and also from Windows", () => {
  const at = (file) => marks([`  File "${file}", line 2\r`, "Oops"], ["util.py", "lib/util.py"]);
  assert.deepEqual(at("C:\\bot\\lib\\util.py"), ["lib/util.py:2 Oops"]);
  assert.deepEqual(at("/bot/myutil.py"), []);
});

test("a Java exception and its cause are each marked at the bot's innermost line", () => {
  const log = [
    "java.lang.IllegalStateException: outer",
    "\tat java.base/java.util.Objects.check(Objects.java:1)",
    "\tat rectangularia.auction.Lot.of(Lot.java:2)",
    "\tat g1.Bot.pick(Bot.java:30)",
    "\tat g1.Bot.turn(Bot.java:10)",
    "Caused by: java.lang.Error: inner",
    "\tat g1.Lot.price(Lot.java:5)",
  ];
  assert.deepEqual(marks(log, ["g1/Bot.java", "g1/Lot.java", "g1/Objects.java"]), [
    "g1/Bot.java:30 java.lang.IllegalStateException: outer",
    "g1/Lot.java:5 java.lang.Error: inner",
  ]);
});

test("Node's frames are read with or without a function's name", () => {
  for (const frame of ["    at turn (/run/bot.js:4:11)", "    at /run/bot.js:4:11"]) {
    assert.deepEqual(marks(["TypeError: no", frame], ["bot.js"]), ["bot.js:4 TypeError: no"]);
  }
});

test("a foul names its place even when the log has lost it", () => {
  assert.deepEqual(marks([], ["bot.py"], ["KeyError: (1, 2) (bot.py:12)", "took too long"]), [
    "bot.py:12 KeyError: (1, 2)",
  ]);
});

test("a line has only its first mark, and there are at most fifty", () => {
  assert.deepEqual(marks(["B.java:1: first", "B.java:1: second"], ["B.java"]), ["B.java:1 first"]);
  assert.equal(
    marks(
      Array.from({ length: 60 }, (_, line) => `B.java:${line + 1}: no`),
      ["B.java"],
    ).length,
    50,
  );
});
