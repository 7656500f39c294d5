import assert from "node:assert/strict";
import { test } from "node:test";
import { lanes, parallelGroups } from "../../static/js/map/lanes.js";
import { DRAWING } from "../fixtures.js";

/** As much of Leaflet's point as lanes use. */
const point = (x, y) => ({
  x,
  y,
  add: (other) => point(x + other.x, y + other.y),
  multiplyBy: (factor) => point(x * factor, y * factor),
  distanceTo: (other) => Math.hypot(x - other.x, y - other.y),
});
globalThis.L = { point };

const ends = (from, to, widths) =>
  lanes(point(...from), point(...to), widths).map((lane) => lane.flatMap(({ x, y }) => [x, y]));

test("links between the same towns are one group, whichever way they were drawn", () => {
  assert.deepEqual(parallelGroups(DRAWING.links), [[0, 1], [2], [3]]);
});

test("towns 1 and 112 are not taken for towns 11 and 12", () => {
  assert.equal(
    parallelGroups([
      { a: 1, b: 112 },
      { a: 11, b: 12 },
    ]).length,
    2,
  );
});

test("a lone link runs from town to town", () => {
  assert.deepEqual(ends([1, 2], [31, 42], [6]), [[1, 2, 31, 42]]);
});

test("lanes touch, and together are centred on the line between the towns", () => {
  assert.deepEqual(ends([0, 0], [100, 0], [2, 6]), [
    [0, -3, 100, -3],
    [0, 1, 100, 1],
  ]);
  assert.deepEqual(ends([0, 0], [30, 40], [10, 10]), [
    [4, -3, 34, 37],
    [-4, 3, 26, 43],
  ]);
});

test("towns on one pixel still give numbers", () => {
  assert.deepEqual(ends([5, 5], [5, 5], [4]), [[5, 5, 5, 5]]);
});
