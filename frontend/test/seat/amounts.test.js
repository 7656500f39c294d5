import assert from "node:assert/strict";
import { test } from "node:test";
import { readAmount, roundUp, suggestedLimit, writeAmount } from "../../static/js/seat/amounts.js";
import { seeded } from "../fixtures.js";

test("an amount may be typed with digits, groups, a unit or a decimal comma", () => {
  for (const typed of ["2500000", "2,500,000", "2 500 000", "2.5M", "2,5m", " ₤2.5 m ", "2,500k", ".0025b"]) {
    assert.equal(readAmount(typed), 2_500_000, typed);
  }
});

test("a comma before three digits groups them, unless it follows a lone zero", () => {
  assert.equal(readAmount("1,250M"), 1_250_000_000);
  assert.equal(readAmount("0,250M"), 250_000);
});

test("what is no amount, or too large to be exact, is not guessed at", () => {
  for (const typed of ["", "M", ".", "-5", "1e6", "2.5.1", "1,2,3", "2.500.000", "5MM", "5 lira", "10q"]) {
    assert.equal(readAmount(typed), undefined, typed);
  }
});

test("an amount is written briefly only if that is exact", () => {
  assert.deepEqual([0, 2_500_000, 2_500_001].map(writeAmount), ["0", "2.50M", "2,500,001"]);
});

test("every amount that is written is read back the same", () => {
  const random = seeded(1);
  for (let i = 0; i < 2000; i++) {
    const lira = Math.floor(10 ** (15 * random()));
    for (const each of [lira, roundUp(lira)]) assert.equal(readAmount(writeAmount(each)), each);
  }
});

test("rounding up keeps three figures and never goes down", () => {
  assert.deepEqual(
    [0, 0.2, 999, 1001, 123_000, 123_000.5, 999_001].map(roundUp),
    [0, 1, 999, 1010, 123_000, 124_000, 1_000_000],
  );
});

const worth = { low: 1000, middle: 2000, high: 3000 };

test("the first suggestion is four fifths of the low estimate", () => {
  assert.equal(suggestedLimit({ toLead: 100, worth }, 9000), 800);
});

test("past that, the suggestion is halfway from the price to the likeliest earnings", () => {
  assert.equal(suggestedLimit({ toLead: 800, worth }, 9000), 1400);
});

test("a lot that is too dear, or has no estimate, is suggested at the price that leads", () => {
  assert.equal(suggestedLimit({ toLead: 2501, worth }, 9000), 2510);
  assert.equal(suggestedLimit({ toLead: 500, worth: null }, 9000), 500);
});

test("a suggestion is never more than the company has left", () => {
  assert.equal(suggestedLimit({ toLead: 100, worth }, 555), 555);
});
