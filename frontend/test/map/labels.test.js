import assert from "node:assert/strict";
import { test } from "node:test";
import { inTwoLines, placeLabels } from "../../static/js/map/labels.js";
import { seeded } from "../fixtures.js";

const VIEW = { x: 600, y: 400 };
const HEIGHT = 14;
const dot = (x, y, more) => ({ x, y, town: 0, radius: 4, width: 50, ...more });
const overlap = (a, b) =>
  Math.min(a.right, b.right) > Math.max(a.left, b.left) && Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top);
const within = (value, least, most) => Math.min(Math.max(value, least), most);
const distance = ({ x, y }, box) => Math.hypot(x - within(x, box.left, box.right), y - within(y, box.top, box.bottom));

test("a name breaks at the space nearest its middle, and never inside a word", () => {
  assert.deepEqual(inTwoLines("St Mary upon Thames"), ["St Mary", "upon Thames"]);
  assert.deepEqual(inTwoLines("Llanfairpwll"), ["Llanfairpwll"]);
});

test("a name stands level with its town, to the right", () => {
  const [{ box }] = placeLabels([dot(300, 200)], [], VIEW, HEIGHT);
  assert.ok(box.left > 304 && box.left < 314);
  assert.deepEqual([box.top, box.bottom], [193, 207]);
});

test("a name moves to the left of a track, of the edge, and of what covers the map", () => {
  const track = [
    { x: 300, y: 200 },
    { x: 500, y: 200 },
  ];
  const covered = { left: 305, top: 0, right: 600, bottom: 400 };
  assert.ok(placeLabels([dot(300, 200)], [track], VIEW, HEIGHT)[0].box.right < 300);
  assert.ok(placeLabels([dot(590, 200)], [], VIEW, HEIGHT)[0].box.right < 590);
  assert.ok(placeLabels([dot(300, 200)], [], VIEW, HEIGHT, [covered])[0].box.right < 300);
});

test("a name takes two lines only if one does not fit", () => {
  const long = dot(60, 200, { width: 150, brokenWidth: 80 });
  assert.equal(placeLabels([long], [], VIEW, HEIGHT)[0].isBroken, false);
  const [{ box, isBroken }] = placeLabels([long], [], { x: 120, y: 400 }, HEIGHT);
  assert.deepEqual([isBroken, Math.round(box.bottom - box.top)], [true, 2 * HEIGHT]);
});

test("towns on one spot get no name, since it could be either's", () => {
  assert.deepEqual(placeLabels([dot(300, 200), dot(300, 200, { town: 1 })], [], VIEW, HEIGHT), []);
});

test("on crowded maps, names are in view, clear of each other, and nearest their own towns", () => {
  const random = seeded(3);
  for (let map = 0; map < 20; map++) {
    const dots = Array.from({ length: 80 }, (_, town) =>
      dot(600 * random(), 400 * random(), { town, width: 20 + 60 * random() }),
    );
    const labels = placeLabels(dots, [], VIEW, HEIGHT);
    assert.ok(labels.length >= 25, `only ${labels.length} names`);
    for (const { town, box } of labels) {
      assert.ok(box.left >= 0 && box.top >= 0 && box.right <= VIEW.x && box.bottom <= VIEW.y);
      assert.ok(labels.every((other) => other.town === town || !overlap(box, other.box)));
      assert.ok(dots.every((other) => other.town === town || distance(other, box) > distance(dots[town], box)));
    }
  }
});
