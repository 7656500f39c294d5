import assert from "node:assert/strict";
import { test } from "node:test";
import {
  emptyMap,
  flipped,
  requestFor,
  snapped,
  snappedToGrid,
  withoutCopiedFigures,
  withoutLink,
  withoutTown,
  withOverride,
  withTown,
} from "../../static/js/map-editor/edited-map.js";
import { frozen } from "../fixtures.js";

const town = (name, x, y, population, original = null) => ({ name, x, y, population, original });
const places = ({ towns }) => towns.map(({ x, y }) => [x, y]);

// Undoing relies on no edit changing the map that it is given.
const MAP = frozen({
  ...emptyMap(1000),
  towns: [town("A", 0.1, 10, 900, 0), town("B", 0.2, 20, 50, 1), town("D", 100, 70, 100)],
  links: [
    { a: 0, b: 1 },
    { a: 2, b: 0 },
    { a: 1, b: 2 },
  ],
  overrides: [
    { a: 0, b: 2, travellers: 7 },
    { a: 1, b: 2, travellers: 8 },
  ],
  copied: Float64Array.of(1 / 3),
});

test("a new town gets the first free name and the median population", () => {
  assert.deepEqual(withTown(MAP, { x: 5, y: 6 }).towns, [...MAP.towns, town("C", 5, 6, 100)]);
});

test("names go on from Z to AA, and from AZ to BA", () => {
  let map = emptyMap(0);
  for (let x = 0; x < 53; x++) map = withTown(map, { x, y: 0 });
  assert.deepEqual(
    [0, 25, 26, 51, 52].map((number) => map.towns[number].name),
    ["A", "Z", "AA", "AZ", "BA"],
  );
});

test("a deleted town takes its links and figures along, and the rest still join the same towns", () => {
  const { towns, links, overrides } = withoutTown(MAP, 1);
  assert.deepEqual(
    towns.map(({ name }) => name),
    ["A", "D"],
  );
  assert.deepEqual(links, [{ a: 1, b: 0 }]);
  assert.deepEqual(overrides, [{ a: 0, b: 1, travellers: 7 }]);
});

test("a deleted link leaves its towns and their travellers", () => {
  assert.deepEqual(withoutLink(MAP, 1), { ...MAP, links: [MAP.links[0], MAP.links[2]] });
});

test("a pair has one figure in either direction, and 0 is a figure", () => {
  assert.deepEqual(withOverride(MAP, { a: 2, b: 0 }, 0).overrides, [MAP.overrides[1], { a: 2, b: 0, travellers: 0 }]);
  assert.deepEqual(withOverride(MAP, { a: 2, b: 0 }).overrides, [MAP.overrides[1]]);
});

test("dropping the copied figures keeps the author's own", () => {
  const { towns, copied, overrides } = withoutCopiedFigures(MAP);
  assert.deepEqual(
    [towns.map(({ original }) => original), copied.length, overrides],
    [[null, null, null], 0, MAP.overrides],
  );
});

test("a flip stays within the towns' space, and a second undoes it exactly", () => {
  assert.deepEqual(places(flipped(MAP, "x")), [
    [100, 10],
    [99.9, 20],
    [0.1, 70],
  ]);
  assert.deepEqual(flipped(flipped(MAP, "x"), "x"), MAP);
});

test("snapping leaves neither binary noise nor a negative zero", () => {
  assert.deepEqual(snapped({ x: 0.31, y: -0.01 }, 0.1), { x: 0.3, y: 0 });
});

test("snapping never puts two towns on one point", () => {
  assert.deepEqual(places(snappedToGrid(MAP, 50)), [
    [0, 0],
    [0.2, 20],
    [100, 50],
  ]);
  const onTheGridLater = { ...MAP, towns: [town("A", 1, 1, 1), town("B", 0, 0, 1)] };
  assert.deepEqual(places(snappedToGrid(onTheGridLater, 50)), [
    [1, 1],
    [0, 0],
  ]);
});

test("copied figures are sent as exact bytes, and not in the JSON too", async () => {
  const { body } = requestFor(MAP);
  assert.deepEqual(new Float64Array(await body.get("copied").arrayBuffer()), MAP.copied);
  const { towns, links, overrides } = MAP;
  assert.deepEqual(JSON.parse(await body.get("map").text()), {
    name: "",
    towns,
    links,
    travellers: 1000,
    overrides,
    copied: [],
  });
});
