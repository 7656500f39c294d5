import assert from "node:assert/strict";
import { test } from "node:test";
import { turnOf } from "../../static/js/viewer/turns.js";
import { serve } from "../fixtures.js";
import { ANSWER, loadOutline } from "./game.js";

test("a sale counts from the position after its award", async () => {
  const outline = await loadOutline();
  assert.deepEqual(
    [1, 5, 6, 10, 11, 14].map((at) => outline.salesBy(at).length),
    [0, 0, 1, 1, 2, 2],
  );
});

test("a company is out only after a foul that puts it out of the game", async () => {
  const outline = await loadOutline();
  assert.deepEqual([outline.dropoutsBy(8), outline.dropoutsBy(9)], [[], [0]]);
});

test("companies start level, and then rank as the server says", async () => {
  const outline = await loadOutline();
  assert.deepEqual(
    outline.rankingAfter(0).map(({ rank }) => rank),
    [1, 1],
  );
  assert.deepEqual(outline.rankingAfter(2)[1], { company: 1, annualRevenue: 50, spent: 300, profit: 200, rank: 1 });
});

test("the lead changes only when a new company is alone at the top", async () => {
  const changes = async (...all) => {
    const outline = await loadOutline({ rankings: all.map((ranks) => ({ spent: [], profits: [], ranks })) });
    return outline.leadChanges().map(({ number }) => number);
  };
  assert.deepEqual(await changes([1, 2], [2, 1], [2, 1]), [1, 2]);
  assert.deepEqual(await changes([2, 1], [1, 1], [2, 1]), [1]);
});

test("turns count from 1 in each auction", async () => {
  const outline = await loadOutline();
  assert.deepEqual(
    [turnOf(outline, 4), turnOf(outline, 7)],
    [
      { auction: 1, turn: 3 },
      { auction: 2, turn: 1 },
    ],
  );
});

test("the first auction begins after the fouls of bots that never got ready", async () => {
  const outline = await loadOutline({ summary: { auctions: [], fouls: [{ at: 1 }, { at: 2 }, { at: 4 }] } });
  assert.equal(outline.openFrom, 3);
});

/** The game after its first auction, and a server that has the rest of this attempt. */
async function halfPlayed(attempt) {
  const { game, summary, rankings } = ANSWER;
  const part = (...range) => ({
    summary: { auctions: summary.auctions.slice(...range), fouls: summary.fouls.slice(...range) },
    rankings: rankings.slice(...range),
  });
  const outline = await loadOutline({ game: { ...game, status: "RUNNING", events: 6 }, ...part(0, 1) });
  return [outline, serve(() => ({ game: { ...game, attempt }, start: null, ...part(1) }))];
}

test("following a game gives the same outline as loading it at the end", async () => {
  const [outline, asked] = await halfPlayed(1);
  await outline.refresh();
  assert.deepEqual(asked, ["/api/viewer/g/outline?since=6"]);
  assert.deepEqual(outline, await loadOutline());
});

test("the events of a new attempt are never added to the old one's", async () => {
  const [outline] = await halfPlayed(2);
  await outline.refresh();
  assert.deepEqual([outline.restarted, outline.auctions.length], [true, 1]);
});
