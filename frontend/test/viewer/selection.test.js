import assert from "node:assert/strict";
import { test } from "node:test";
import { noSelection, queryOf, readSelection, wantsCloseUps, withTown } from "../../static/js/viewer/selection.js";

const read = (query) => readSelection(new URLSearchParams(query), { links: 4, towns: 3, companies: 2 });

test("an address with nothing picked has only the position", () => {
  assert.equal(queryOf(7, noSelection()), "?at=7");
  assert.deepEqual(read("?at=7"), noSelection());
});

test("an address brings back all that was picked, number 0 and switched-off close-ups included", () => {
  const give = new Map([
    [3, -1],
    [0, 1],
  ]);
  const selection = {
    tab: "journey",
    link: 0,
    company: 0,
    from: 0,
    to: 2,
    give,
    traffic: true,
    present: true,
    closeUp: false,
  };
  const query = "?at=1&tab=journey&link=0&company=0&from=0&to=2&give=0:1,3:-1&traffic=1&present=1&close-up=0";
  assert.equal(queryOf(1, selection), query);
  assert.deepEqual(read(query), selection);
});

test("whatever does not fit the game is dropped, and the rest is kept", () => {
  assert.deepEqual(read("link=4&company=-1&from=1.5&to=&give=4:0,0:2,1:-2,2,x:y,3:1"), {
    ...noSelection(),
    give: new Map([[3, 1]]),
  });
});

test("close-ups follow presenter mode until they are chosen", () => {
  assert.deepEqual(["", "present", "present&close-up=0", "close-up"].map(read).map(wantsCloseUps), [
    false,
    true,
    false,
    true,
  ]);
});

test("a second town ends a journey, and any other click begins one", () => {
  assert.deepEqual(withTown(read("tab=journey&from=0"), 1), { to: 1 });
  for (const query of ["from=0", "tab=journey&from=1", "tab=journey&from=0&to=2"]) {
    assert.deepEqual(withTown(read(query), 1), { tab: "journey", from: 1, to: null });
  }
});
