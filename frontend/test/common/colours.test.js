import assert from "node:assert/strict";
import { test } from "node:test";
import { readFileSync } from "node:fs";
import { colourClasses } from "../../static/js/common/colours.js";

test("the first eight colours are plain, the next eight striped, and then they repeat", () => {
  assert.deepEqual([0, 7, 8, 15, 16, 24].map(colourClasses), [
    "c0",
    "c7",
    "c8 striped",
    "c15 striped",
    "c0",
    "c8 striped",
  ]);
});

test("the theme has a rule for every colour's class", () => {
  const theme = readFileSync(new URL("../../static/css/theme.css", import.meta.url), "utf8");
  for (let colour = 0; colour < 40; colour++)
    assert.match(theme, new RegExp(`\\.${colourClasses(colour).split(" ")[0]}\\b`));
});
