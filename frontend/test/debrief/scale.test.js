import assert from "node:assert/strict";
import { test } from "node:test";
import { scaleOf } from "../../static/js/debrief/scale.js";
import { seeded } from "../fixtures.js";

function labels(unit, values) {
  const { ticks, text } = scaleOf(unit, values);
  return ticks.map(text).join(" ");
}

test("an even axis has round ticks that just span its values", () => {
  assert.equal(labels("SHARE", [0.12, 0.47]), "10% 20% 30% 40% 50%");
  assert.equal(labels("LIRA_IN_100", [0.3, 1.9]), "₤0 ₤50 ₤100 ₤150 ₤200");
});

test("a value on a tick adds no tick beyond it, whatever binary fractions make of it", () => {
  assert.equal(labels("SHARE", [0.15, 0.1 + 0.2]), "15% 20% 25% 30%");
});

test("ratios step by 1, 2 and 5, or by powers of ten when they span more than a hundredfold", () => {
  assert.equal(labels("TIMES", [1.5, 12]), "1× 2× 5× 10× 20×");
  assert.equal(labels("TIMES", [1, 300]), "1× 10× 100× 1000×");
  assert.equal(labels("STEP", [0.01, 0.05]), "1% 2% 5%");
});

test("equal ratios take equal distances", () => {
  assert.ok(Math.abs(scaleOf("TIMES", [1, 100]).place(10) - 0.5) < 1e-12);
});

test("an axis with one value, or none, still has a length", () => {
  assert.equal(labels("SHARE", [0.5, 0.5]), "50% 55%");
  assert.equal(labels("SHARE", []), "0% 5%");
  assert.equal(labels("TIMES", []), "1× 2×");
});

test("every value is placed on its axis", () => {
  const random = seeded(2);
  for (let i = 0; i < 500; i++) {
    for (const [unit, next] of [
      ["SHARE", random],
      ["TIMES", () => 10 ** (8 * random() - 4)],
    ]) {
      const values = [next(), next(), next()];
      const places = values.map(scaleOf(unit, values).place);
      assert.ok(
        places.every((place) => place >= 0 && place <= 1),
        `${unit} ${values}`,
      );
    }
  }
});
