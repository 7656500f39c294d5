import assert from "node:assert/strict";
import { test } from "node:test";
import { Playback } from "../../static/js/viewer/playback.js";
import { Viewer, whenChanged } from "../../static/js/viewer/viewer.js";
import { DRAWING, serve } from "../fixtures.js";
import { EVENTS, loadOutline } from "./game.js";

async function openViewer(t) {
  const viewer = new Viewer(await loadOutline(), DRAWING);
  t.after(() => viewer.close());
  serve(() => ({ from: 1, events: EVENTS.slice(1) }));
  return viewer;
}

/** The positions that so many of one step lead to. */
async function walk(viewer, steps, step) {
  const positions = [];
  while (positions.length < steps) {
    step(new Playback(viewer));
    await viewer.move(async () => viewer.moment.at);
    positions.push(viewer.moment.at);
  }
  return positions;
}

test("a position shows nothing that comes after it", async (t) => {
  const viewer = await openViewer(t);
  await viewer.goTo(10);
  const { owners, auction, ranking, feed, ended } = viewer.moment;
  assert.deepEqual([owners, auction, ended], [[0, -1, -1, -1], { number: 2, from: 6, award: null }, false]);
  assert.deepEqual(
    ranking.map(({ profit }) => profit),
    [100, 0],
  );
  assert.deepEqual(
    feed.map(({ at }) => at),
    [9, 8, 7, 5, 4, 3, 2],
  );
});

test("a sale stays on show until the next auction opens", async (t) => {
  const viewer = await openViewer(t);
  await viewer.goTo(11);
  assert.deepEqual([viewer.moment.auction.award, viewer.moment.owners], [EVENTS[10], [0, -1, 1, 1]]);
});

test("a position looks the same forwards and backwards", async (t) => {
  const viewer = await openViewer(t);
  const forwards = [];
  for (let at = 1; at <= 14; at++) forwards[at] = await viewer.goTo(at).then(() => viewer.moment);
  for (let at = 14; at >= 1; at--) assert.deepEqual(await viewer.goTo(at).then(() => viewer.moment), forwards[at]);
});

test("a jump beyond either end stops there", async (t) => {
  const viewer = await openViewer(t);
  await viewer.goTo(99);
  assert.deepEqual([viewer.moment.at, viewer.moment.ended], [14, true]);
  await viewer.goTo(-5);
  assert.deepEqual([viewer.moment.at, viewer.moment.auction], [1, null]);
});

test("stepping by bid stops after bids, fouls and sales, but not after passes", async (t) => {
  const viewer = await openViewer(t);
  assert.deepEqual(await walk(viewer, 8, (playback) => playback.stepBid(1)), [3, 4, 6, 8, 9, 11, 14, 14]);
  assert.deepEqual(await walk(viewer, 7, (playback) => playback.stepBid(-1)), [11, 9, 8, 6, 4, 3, 1]);
});

test("stepping by auction stops at each close", async (t) => {
  const viewer = await openViewer(t);
  assert.deepEqual(await walk(viewer, 3, (playback) => playback.stepAuction(1)), [6, 11, 14]);
  assert.deepEqual(await walk(viewer, 3, (playback) => playback.stepAuction(-1)), [11, 6, 1]);
});

test("a what-if changes the owners on show and not the game's, and the same gift again takes it back", async (t) => {
  const viewer = await openViewer(t);
  await viewer.goTo(8);
  viewer.giveLink(0, -1);
  viewer.giveLink(3, 0);
  assert.deepEqual(
    [viewer.owners, viewer.moment.owners],
    [
      [-1, -1, -1, 0],
      [0, -1, -1, -1],
    ],
  );
  viewer.giveLink(3, 0);
  assert.deepEqual(viewer.ownershipQuery, { at: 6, give: "0:-1" });
});

test("a part is drawn at first, and then only when one of its inputs changes", () => {
  let input;
  const drawn = [];
  const draw = whenChanged(
    () => [0, input],
    () => drawn.push(input),
  );
  for (input of [undefined, undefined, 1, 1, 2]) draw();
  assert.deepEqual(drawn, [undefined, 1, 2]);
});
