import assert from "node:assert/strict";
import { test } from "node:test";
import { Outbox } from "../../static/js/seat/outbox.js";

const ORDER = { lot: [6], limit: 5 };
const BID = { route: "order", order: ORDER };
const DONE = { route: "done", done: true };
const OPEN = { auction: 1, order: null, setBy: null, name: "Ada", connection: 1 };

/** An outbox whose server refuses with `failure` while that is set. `stored` is what a reload would find. */
function phone(stored = null) {
  const it = { sent: [], failure: null, stored };
  const post = async (act, auction) => {
    if (it.failure) throw it.failure;
    it.sent.push([act, auction]);
  };
  const memory = { read: () => JSON.parse(it.stored), write: (value) => (it.stored = JSON.stringify(value)) };
  it.outbox = new Outbox(post, memory, () => {});
  return it;
}

/** A phone that has lost its connection, and has been given these acts since. */
async function offline(acts, before = {}) {
  const it = phone();
  await it.outbox.hear({ ...OPEN, ...before });
  it.outbox.lose();
  for (const act of acts) await it.outbox.give(act);
  return it;
}

const reconnect = ({ outbox }, changes = {}) => outbox.hear({ ...OPEN, connection: 2, ...changes });

test("acts wait for the connection, and are then sent once, in order, with their auction", async () => {
  const it = await offline([BID, DONE]);
  assert.deepEqual([it.sent, it.outbox.waiting], [[], BID]);
  await reconnect(it);
  await reconnect(it);
  assert.deepEqual(it.sent, [
    [BID, 1],
    [DONE, 1],
  ]);
  assert.equal(it.outbox.waiting, undefined);
});

test("a new order replaces all that waits", async () => {
  const higher = { route: "order", order: { lot: [6], limit: 9 } };
  const it = await offline([BID, DONE, higher]);
  await reconnect(it);
  assert.deepEqual(it.sent, [[higher, 1]]);
});

test("nothing is carried into the next auction, and only a lost order is worth telling of", async () => {
  for (const [act, refusal] of [
    [BID, "That auction closed while you had no connection."],
    [DONE, ""],
  ]) {
    const it = await offline([act]);
    await reconnect(it, { auction: 2 });
    assert.deepEqual([it.sent, it.outbox.refusal], [[], refusal]);
  }
});

test("a late order does not overwrite a teammate's newer one", async () => {
  const it = await offline([BID, DONE]);
  await reconnect(it, { order: { lot: [2], limit: 8 }, setBy: "Bo" });
  assert.deepEqual([it.sent, it.outbox.refusal], [[], "Bo changed the order meanwhile, so yours was not sent."]);
});

test("a late order does replace a teammate's that its author had seen", async () => {
  const theirs = { order: { lot: [2], limit: 8 }, setBy: "Bo" };
  const it = await offline([BID], theirs);
  await reconnect(it, theirs);
  assert.deepEqual(it.sent, [[BID, 1]]);
});

test("an order that the server has already is not sent again", async () => {
  const it = await offline([BID]);
  await reconnect(it, { order: ORDER, setBy: "Ada" });
  assert.deepEqual([it.sent, it.outbox.refusal], [[], ""]);
});

test("a restarted server is given the order again, unless a teammate withdrew it", async () => {
  for (const [setBy, sent] of [
    [null, [[BID, 1]]],
    ["Bo", []],
  ]) {
    const it = await offline([], { order: ORDER, setBy: "Ada" });
    await reconnect(it, { setBy });
    assert.deepEqual(it.sent, sent);
  }
});

test("the refusal of an order that the outbox repeated by itself is not shown", async () => {
  const it = await offline([], { order: ORDER, setBy: "Ada" });
  it.failure = new Error("Too low.", { cause: 400 });
  await reconnect(it);
  assert.equal(it.outbox.refusal, "");
});

test("a refusal drops the Done behind it, and is shown until the next auction", async () => {
  const it = await offline([BID, DONE]);
  it.failure = new Error("Too low.", { cause: 400 });
  await reconnect(it);
  it.failure = null;
  await reconnect(it);
  assert.deepEqual([it.sent, it.outbox.refusal], [[], "Too low."]);
  await reconnect(it, { auction: 2 });
  assert.equal(it.outbox.refusal, "");
});

test("an act that got no answer, or a proxy's error, is kept and sent later", async () => {
  for (const failure of [new Error("Unreachable."), new Error("Bad gateway.", { cause: 502 })]) {
    const it = phone();
    await it.outbox.hear(OPEN);
    it.failure = failure;
    await it.outbox.give(BID);
    assert.deepEqual([it.outbox.waiting, it.outbox.refusal], [BID, ""]);
    it.failure = null;
    await it.outbox.flush();
    assert.deepEqual(it.sent, [[BID, 1]]);
  }
});

test("what waits outlives a reload", async () => {
  const reloaded = phone((await offline([BID])).stored);
  await reloaded.outbox.hear(OPEN);
  assert.deepEqual(reloaded.sent, [[BID, 1]]);
});
