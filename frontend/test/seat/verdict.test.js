import assert from "node:assert/strict";
import { test } from "node:test";
import { comparison, lessons, placing, whyItEnded } from "../../static/js/seat/verdict.js";
import { Names } from "../../static/js/viewer/names.js";
import { COMPANIES, DRAWING } from "../fixtures.js";

test("places are English ordinals", () => {
  const ranking = Array.from({ length: 30 }, (_, company) => ({ rank: company + 1 }));
  for (const place of ["2nd", "3rd", "4th", "11th", "12th", "13th", "21st", "22nd"]) {
    assert.equal(placing(ranking, parseInt(place) - 1), `You came ${place} of 30`);
  }
});

test("only a company that is first alone wins", () => {
  assert.equal(placing([{ rank: 1 }, { rank: 2 }], 0), "You win!");
  assert.equal(placing([{ rank: 1 }, { rank: 1 }], 0), "You share first place");
});

test("the state's links are the unsold ones", () => {
  assert.equal(whyItEnded([0, 1]), "Every link is sold.");
  assert.match(whyItEnded([0, -1]), /leaves 1 link unsold/);
});

test("profits are compared in whole lira, as ranks are", () => {
  assert.equal(
    comparison({ profit: 10.4 }, { profit: 9.6 }, "Red"),
    "You made the same profit as Red did in the original.",
  );
  assert.match(comparison({ profit: -500 }, { profit: 1500 }, "Red"), /₤2\.00K less than Red/);
});

test("a lesson that does not apply is left out", () => {
  const missed = { lot: [3], buyer: 0, price: 5, worth: 9 };
  assert.deepEqual(lessons({ best: null, worst: null, missed, ranOutIn: null }, new Names(DRAWING, COMPANIES)), [
    ["The one that got away", "Red got C–D for ₤5. With it you would have earned ₤9 more."],
  ]);
});
