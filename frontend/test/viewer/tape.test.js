import assert from "node:assert/strict";
import { test } from "node:test";
import { Tape } from "../../static/js/viewer/tape.js";
import { serve } from "../fixtures.js";
import { bid, perKm } from "./game.js";

const AUCTION = { type: "auction" };

/** A tape that holds these events, numbered from 1. */
async function tapeOf(events, bidsSoFar) {
  const tape = new Tape("g", perKm, () => {});
  serve(() => ({ from: 1, events, bidsSoFar }));
  await tape.cover(2);
  return tape;
}

const after = async (...events) => (await tapeOf(events)).bidsSoFarAt(events.length + 1);

test("the best price per km leads, not the largest or the latest bid", async () => {
  const bids = [bid(0, [2], 150), bid(1, [0], 100), bid(0, [2], 199)];
  assert.deepEqual(await after(AUCTION, ...bids), { bids: 3, highest: [bids[2], bids[1]], leader: bids[1] });
});

test("of prices within 1e-12 of each other, the earlier leads", async () => {
  assert.equal((await after(bid(0, [0], 1e13), bid(1, [1], 1e13 + 9))).leader.company, 0);
  assert.equal((await after(bid(0, [0], 1e13), bid(1, [1], 1e13 + 11))).leader.company, 1);
});

test("a raise on the leading lot leads, however small", async () => {
  assert.equal((await after(bid(0, [0], 1e13), bid(1, [0], 1e13 + 1))).leader.company, 1);
});

test("bids lapse when the next auction opens", async () => {
  assert.deepEqual(await after(bid(0, [0], 100), AUCTION), { bids: 0, highest: [], leader: null });
});

test("a window that begins inside an auction goes on from the server's summary", async () => {
  const leader = bid(0, [0], 900);
  const tape = await tapeOf([bid(1, [3], 5)], { bids: 40, highest: [leader], leader });
  assert.deepEqual(tape.bidsSoFarAt(2), { bids: 41, highest: [leader, bid(1, [3], 5)], leader });
});

test("a long auction's old events are dropped without changing how it stands, and fetched again if needed", async () => {
  const leader = bid(0, [0], 1e6);
  const tape = await tapeOf([leader, ...Array.from({ length: 4999 }, (_, amount) => bid(1, [3], amount))]);
  const asked = serve(() => ({ from: 1, events: [] }));
  await tape.cover(5001);
  assert.deepEqual([tape.event(1), tape.event(5000), asked], [undefined, bid(1, [3], 4998), []]);
  assert.deepEqual(tape.bidsSoFarAt(5001), { bids: 5000, highest: [leader, bid(1, [3], 4998)], leader });
  await tape.cover(300);
  assert.deepEqual(asked, ["/api/viewer/g/window?at=300"]);
});
