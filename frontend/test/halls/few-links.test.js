import assert from "node:assert/strict";
import { test } from "node:test";
import { fewLinksWarning } from "../../static/js/halls/few-links.js";

test("a map is warned of only below the links that its companies need", () => {
  assert.equal(fewLinksWarning(12, 4, 3), "");
  assert.equal(fewLinksWarning(11, 4, 3), "11 links are few for 4 companies. A map with 12 or more is better.");
});
