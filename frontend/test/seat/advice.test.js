import assert from "node:assert/strict";
import { test } from "node:test";
import { adviceFor, welcome } from "../../static/js/seat/advice.js";

const worth = { low: 1000, middle: 2000, high: 3000 };
const order = (fate) => ({ name: "A–B", limit: 700, fate });

function assertAdvice({ toLead = 500, ...changes }, kind, words, next) {
  const given = adviceFor({ hasLot: true, left: 5000, limit: 800, quote: { toLead, worth }, ...changes });
  assert.match(given.text, words);
  assert.deepEqual([given.kind, given.next], [kind, next]);
}

test("a limit is judged against the low, middle and high estimates", () => {
  assertAdvice({ limit: 1000 }, "success", /good buy/, "bid");
  assertAdvice({ limit: 1001 }, "", /probably pay/, "bid");
  assertAdvice({ limit: 2000 }, "", /probably pay/, "bid");
  assertAdvice({ limit: 2001 }, "warning", /more likely to lose/, "bid");
  assertAdvice({ limit: 3000 }, "warning", /more likely to lose/, "bid");
  assertAdvice({ limit: 3001 }, "warning", /even at best/, "bid");
});

test("a lot that costs its likeliest earnings is to be passed, or waited for if another lot set the price", () => {
  assertAdvice({ toLead: 2000, lead: "this lot" }, "warning", /Pass/, "done");
  assertAdvice({ toLead: 2000, lead: "another lot" }, "warning", /later auction/, "done");
});

test("a company may spend its last lira, and no more", () => {
  assertAdvice({ left: 500, limit: 500 }, "success", /good buy/, "bid");
  assertAdvice({ left: 499 }, "", /only ₤499 left/, "done");
});

test("without hints, the advice gives away nothing of a lot's worth", () => {
  const quote = { toLead: 500, worth: null };
  assertAdvice({ quote }, "", /^Set the most/, "bid");
  assertAdvice({ quote, order: order("outbid") }, "warning", /^Outbid: ₤700 is not enough\.$/, "bid");
});

test("what is no amount gets an example", () => {
  assertAdvice({ limit: undefined }, "", /such as 2\.5M/, "bid");
});

test("one who is outbid is urged on only while the lot would pay and can be afforded", () => {
  assertAdvice({ order: order("outbid"), toLead: 1999 }, "warning", /still pay/, "bid");
  assertAdvice({ order: order("outbid"), toLead: 2000 }, "warning", /Let it go/, "done");
  assertAdvice({ order: order("outbid"), toLead: 1999, left: 1998 }, "warning", /cannot afford/, "done");
});

test("a leader is asked to tap Done only until they have", () => {
  assertAdvice({ order: order("leads") }, "success", /Tap Done/, "done");
  assertAdvice({ order: order("leads"), attention: "DONE" }, "success", /up to ₤700\.$/, "done");
});

test("waiting for teammates is told before the order's fate", () => {
  assertAdvice({ order: order("leads"), waitsForTeam: true }, "", /teammates/, undefined);
});

test("up to two teammates are named, and more are counted", () => {
  assert.match(welcome([]), /^You have a seat/);
  assert.match(welcome(["Ada", "Bo"]), /with Ada and Bo\./);
  assert.match(welcome(["Ada", "Bo", "Cy"]), /with 3 others\./);
});
