import assert from "node:assert/strict";
import { test } from "node:test";
import { saleSentence } from "../../static/js/seat/sale.js";
import { Names } from "../../static/js/viewer/names.js";
import { COMPANIES, DRAWING } from "../fixtures.js";

const seat = { company: 0, years: 10, names: new Names(DRAWING, COMPANIES), drawing: DRAWING };
const earning = (annualRevenue, bids = []) => ({ ranking: [{ annualRevenue }], bids });

/** What company 0 reads when C–D is sold, if it earns 1,000 a year afterwards. */
const sold = (company, others, before = earning(1000)) =>
  saleSentence(
    { ...earning(1000), owners: [...others, company], lastSale: { company, links: [3], amount: 500 } },
    before,
    seat,
  );

test("a purchase starts a line, extends one that it meets, or starts another", () => {
  assert.equal(sold(0, [-1, -1, -1]), "You bought C–D for ₤500, which starts your line.");
  assert.match(sold(0, [-1, -1, 0]), /extends your line/);
  assert.match(sold(0, [0, -1, -1]), /starts another line/);
});

test("a rival's purchase is told by its effect on the earnings of all the years", () => {
  assert.equal(sold(1, [0, -1, -1], earning(1020)), "Blue bought C–D for ₤500, so your links earn ₤200 less for now.");
  assert.match(sold(1, [0, -1, -1], earning(990)), /₤100 more/);
});

test("a change of less than a thousandth is no change", () => {
  assert.match(sold(1, [0, -1, -1], earning(1000.9)), /changes nothing for you/);
});

test("a blocked line and a lapsed bid are pointed out", () => {
  assert.match(sold(1, [-1, -1, 0]), /cannot grow that way/);
  assert.match(sold(1, [-1, -1, -1], earning(1000, [{ company: 0 }])), /your bid costs you nothing/);
});

test("a phone that missed the auction does not claim that an owner's earnings are unchanged", () => {
  assert.equal(sold(1, [0, -1, -1], null), "Blue bought C–D for ₤500.");
});
