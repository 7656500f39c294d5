import { themeColour } from "../../common/charts.js";

/** @import { Viewer } from "../viewer.js" */

/** Companies also differ in shape, so that colour is not the only cue. */
const SHAPES = /** @type {const} */ (["circle", "rect", "triangle", "rectRot"]);

/**
 * One series for each company, in its colour.
 * @template Point
 * @param {Viewer} viewer
 * @param {(company: number) => Point[]} pointsOf
 */
export function companySeries({ outline, names }, pointsOf) {
  return outline.game.companies.map(({ label, colour }, company) => {
    const [hue, striped] = names.classes(company).split(" ");
    return {
      label,
      data: pointsOf(company),
      borderColor: themeColour(hue),
      backgroundColor: striped ? "transparent" : themeColour(hue),
      borderDash: striped ? [6, 3] : [],
      borderWidth: 2,
      pointStyle: SHAPES[colour % SHAPES.length],
      clip: /** @type {const} */ (false),
    };
  });
}
