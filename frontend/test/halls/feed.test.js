import assert from "node:assert/strict";
import { test } from "node:test";
import { Feed } from "../../static/js/halls/feed.js";
import { COMPANIES, DRAWING } from "../fixtures.js";

function feedOf(status, bidding, pastSales = []) {
  const feed = new Feed(DRAWING, { now: 0, hall: { status, companies: COMPANIES, bidding, pastSales } });
  feed.bidding = bidding;
  return feed;
}

test("a branch's links have their owners before its bidding opens", () => {
  assert.deepEqual(feedOf("QUEUED", null, [{ company: 0, links: [2, 3] }]).owners, [-1, -1, 0, 0]);
});

test("nobody leads a game that is over", () => {
  const bids = [{ amount: 9 }, { amount: 5 }];
  assert.equal(feedOf("RUNNING", { bids }).leader, bids[0]);
  assert.equal(feedOf("CANCELLED", { bids }).leader, undefined);
});

test("a company has its budget left, less what it spent", () => {
  const ranking = [
    { spent: 0, profit: 0, rank: 2 },
    { spent: 30, profit: 7, rank: 1 },
  ];
  const feed = feedOf("RUNNING", { budget: 100, owners: [1, -1, 1, 0], ranking });
  assert.deepEqual(feed.holdings(1), { links: 2, left: 70, profit: 7, rank: 1 });
});

test("a countdown that is held keeps its time, and one that has run out shows none", () => {
  assert.equal(feedOf("RUNNING", { closesAt: null, heldMillis: 4000 }).millisLeft, 4000);
  assert.equal(feedOf("RUNNING", { closesAt: -1, heldMillis: 4000 }).millisLeft, 0);
});

test("only a finished game says why it ended", () => {
  const bidding = { owners: [0, -1, -1, 1], ended: "AGREED" };
  assert.match(feedOf("FINISHED", bidding).whyEnded, /agreed to stop with 2 links unsold/);
  assert.match(feedOf("FINISHED", { ...bidding, ended: null }).whyEnded, /^An auction had no bid/);
  assert.equal(feedOf("FAILED", bidding).whyEnded, "");
});
