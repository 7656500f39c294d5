import assert from "node:assert/strict";
import { test } from "node:test";
import { mapLabels, missingGames, playerLabel } from "../../static/js/tournaments/report.js";

test("only maps that share a name are numbered", () => {
  assert.deepEqual(mapLabels({ maps: ["coast", "hub", "coast"] }), ["(1) coast", "hub", "(2) coast"]);
});

test("failed and cancelled games are both owned up to", () => {
  assert.equal(missingGames({ gamesFailed: 0, gamesCancelled: 0 }), "");
  assert.equal(missingGames({ gamesFailed: 0, gamesCancelled: 2 }), "2 games were cancelled");
  assert.equal(missingGames({ gamesFailed: 2, gamesCancelled: 1 }), "2 games failed and 1 game was cancelled");
});

test("a player is named after its team only if that adds something", () => {
  const report = { players: ["swift", "g2", "tycoon"], teams: ["g1", "g2", null] };
  assert.deepEqual(
    [0, 1, 2].map((number) => playerLabel(report, number)),
    ["g1 · swift", "g2", "tycoon"],
  );
  assert.equal(playerLabel({ players: ["swift"] }, 0), "swift");
});
