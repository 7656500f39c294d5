import assert from "node:assert/strict";
import { test } from "node:test";
import { brief, briefMoney, count, duration, exactMoney, km, percent, plural } from "../../static/js/common/format.js";

test("a size has three figures and a unit", () => {
  assert.deepEqual([0, 12, 1234, 12_345, 123_456, 2.5e6, 7e9, 7e12, 7e15].map(brief), [
    "0",
    "12",
    "1.23K",
    "12.3K",
    "123K",
    "2.50M",
    "7.00B",
    "7.00T",
    "7.00Q",
  ]);
});

test("rounding up never makes a fourth figure", () => {
  assert.deepEqual([999.4, 999.5, 9994, 9996, 99_940, 99_960, 999_499, 999_500].map(brief), [
    "999",
    "1.00K",
    "9.99K",
    "10.0K",
    "99.9K",
    "100K",
    "999K",
    "1.00M",
  ]);
});

test("a size beyond the last unit keeps that unit", () => {
  assert.equal(brief(2e18), "2000Q");
});

test("a loss has a true minus sign before the lira sign", () => {
  assert.equal(briefMoney(-1_234_567), "−₤1.23M");
  assert.equal(exactMoney(-1_234_567.6), "−₤1,234,568");
});

test("an amount that rounds to nothing has no minus sign", () => {
  assert.deepEqual([-0.49, -0, -0.5].map(exactMoney), ["₤0", "₤0", "−₤1"]);
  assert.deepEqual([-0.49, -0, -0.5].map(briefMoney), ["₤0", "₤0", "−₤1"]);
  assert.deepEqual([-0.0004, -0.125, 1].map(percent), ["0%", "−12.5%", "100%"]);
});

test("a count of tied routes keeps every digit", () => {
  assert.equal(count(2n ** 64n), "18,446,744,073,709,551,616");
});

test("only one is singular", () => {
  assert.deepEqual(
    [0, 1, 2000].map((number) => plural(number, "link")),
    ["0 links", "1 link", "2,000 links"],
  );
});

test("a length has at most one decimal", () => {
  assert.deepEqual([100, 1234.56].map(km), ["100 km", "1,234.6 km"]);
});

test("a duration changes unit at a second, at 90 seconds and at 90 minutes", () => {
  assert.deepEqual([0.9994, 0.9996, 89.9, 90, 5399, 5400].map(duration), [
    "999 ms",
    "1 s",
    "89.9 s",
    "2 min",
    "90 min",
    "1.5 h",
  ]);
});
