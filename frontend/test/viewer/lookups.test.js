import assert from "node:assert/strict";
import { test } from "node:test";
import { Lookups } from "../../static/js/viewer/lookups.js";
import { serve } from "../fixtures.js";

function openLookups() {
  let heard;
  const lookups = new Lookups("/api/v", (error) => heard(error));
  return [lookups, () => new Promise((resolve) => (heard = resolve))];
}

test("one question of a kind is under way at a time, and an answer is given only to its own question", async () => {
  const asked = serve((url) => url.searchParams.get("at"));
  const [lookups, answered] = openLookups();
  assert.deepEqual(
    [1, 2].map((at) => lookups.get("revenue", { at })),
    [undefined, undefined],
  );
  await answered();
  assert.deepEqual(
    [1, 2].map((at) => lookups.get("revenue", { at })),
    ["1", undefined],
  );
  await answered();
  assert.deepEqual(asked, ["/api/v/revenue?at=1", "/api/v/revenue?at=2"]);
});

test("a question that failed is asked again only once failures are forgotten", async () => {
  const asked = serve(() => Promise.reject(new Error()));
  const [lookups, answered] = openLookups();
  lookups.get("review", {});
  assert.equal(await answered(), "The server cannot be reached.");
  lookups.get("review", {});
  assert.equal(asked.length, 1);
  lookups.forgetFailures();
  lookups.get("review", {});
  assert.equal(asked.length, 2);
});
