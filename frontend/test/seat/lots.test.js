import assert from "node:assert/strict";
import { test } from "node:test";
import { readFileSync } from "node:fs";
import { isSameLot, meet, priceToLead } from "../../static/js/seat/lots.js";
import { DRAWING } from "../fixtures.js";

// PriceToLeadTest holds the server to the same cases.
const { links, increment, cases } = JSON.parse(
  readFileSync(new URL("../../../src/test/resources/price-to-lead.json", import.meta.url), "utf8"),
);
const total = (lot, figure) => lot.reduce((sum, link) => sum + links[link][figure], 0);
const km = (lot) => total(lot, "km");
const seat = { company: 0, increment, briskAfter: 0, km };

for (const { rule, briskAfter, bids, lot, price } of cases) {
  test(`the price to lead: ${rule}`, () => {
    // A frame has only the highest bid on each lot, with the leader first.
    const highest = new Map(bids.map((bid) => [String(bid.links), { ...bid, company: 1 }]));
    const standing = [...highest.values()].sort((a, b) => b.amount / km(b.links) - a.amount / km(a.links));
    const bidding = { bids: standing, bidCount: bids.length };
    assert.equal(priceToLead(lot, total(lot, "minimum"), bidding, { ...seat, briskAfter }), price);
  });
}

test("a company need not outbid itself on the lot that it leads with, but must on another", () => {
  const bidding = { bids: [{ company: 0, links: [2, 3], amount: 300_000 }], bidCount: 1 };
  assert.equal(priceToLead([3, 2], 20_000, bidding, seat), 300_000);
  assert.equal(priceToLead([3], 0, bidding, seat), 101_000);
});

test("a pair is the same lot in either order, and not the same as one of its links", () => {
  assert.equal(isSameLot([2, 3], [3, 2]), true);
  assert.equal(isSameLot([2], [2, 3]), false);
  assert.equal(isSameLot([2, 3], [2]), false);
});

test("links meet if they share exactly one town", () => {
  assert.deepEqual(
    [0, 1, 2, 3].map((other) => meet(DRAWING, 0, other)),
    [false, false, true, false],
  );
});
