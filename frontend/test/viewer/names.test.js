import assert from "node:assert/strict";
import { test } from "node:test";
import { gameOverBanner } from "../../static/js/viewer/banner.js";
import { Names } from "../../static/js/viewer/names.js";
import { linkLabels } from "../../static/js/viewer/panels/choices.js";
import { COMPANIES, DRAWING } from "../fixtures.js";

const names = new Names(DRAWING, COMPANIES);

test("a pair reads through the town where its links meet, whichever way they were drawn", () => {
  assert.deepEqual(
    [
      [0, 2],
      [1, 2],
      [2, 0],
      [3, 2],
    ].map((lot) => names.lot(lot)),
    ["A–B–C", "A–B–C", "C–B–A", "D–C–B"],
  );
});

test("a company has its own colour, not its seat's, and the state has none of them", () => {
  assert.deepEqual(
    [1, -1].map((owner) => [names.owner(owner), names.classes(owner)]),
    [
      ["Blue", "c9 striped"],
      ["the state", "state"],
    ],
  );
});

test("a list tells parallel links apart", () => {
  assert.deepEqual(linkLabels({ drawing: DRAWING, names }), ["A–B", "B–A (2)", "B–C", "C–D"]);
});

test("the winner is named only if it is alone in first place", () => {
  const headline = (...ranks) =>
    gameOverBanner(
      ranks.map((rank, company) => ({ rank, company })),
      names,
      "",
    ).headline;
  assert.deepEqual([headline(2, 1), headline(1, 1)], [["Blue wins"], ["2 companies share first place"]]);
});
