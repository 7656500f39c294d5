import assert from "node:assert/strict";
import { test } from "node:test";
import { readAddress } from "../../static/js/viewer/address.js";
import { COMPANIES, DRAWING } from "../fixtures.js";

function opensAt(search, status = "FINISHED") {
  globalThis.location = { search };
  const viewer = { drawing: DRAWING, outline: { game: { companies: COMPANIES, status } }, last: 99 };
  viewer.select = (selection) => (viewer.selection = selection);
  return readAddress(viewer);
}

test("only a whole number is a position", () => {
  assert.deepEqual(
    ["?at=12", "", "?at=-3", "?at=1e3"].map((search) => opensAt(search)),
    [12, null, null, null],
  );
});

test("a link to why a company lost opens a finished game at its end, unless it names a later position", () => {
  assert.equal(opensAt("?at=1&tab=why&company=0"), 99);
  assert.equal(opensAt("?at=2&tab=why&company=0"), 2);
  assert.equal(opensAt("?at=1&tab=why"), 1);
  assert.equal(opensAt("?at=1&tab=why&company=0", "RUNNING"), 1);
});
