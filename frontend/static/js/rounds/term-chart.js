// Draws the term's table as a chart of places, with a line for each team.
import { plot, themeColour } from "../common/charts.js";
import { find } from "../common/dom.js";

const PLAIN_COLOURS = 8;

const rounds = [...document.querySelectorAll("#term thead th a")].map((heading) => heading.textContent ?? "");
const rows = [...document.querySelectorAll("#term tbody tr")];
const canvas = find("#term-chart", HTMLCanvasElement);

/** The place in the table of the team to pick out, if any. @param {number} [chosen] */
function draw(chosen) {
  const lines = rows.map((row, team) => {
    const number = Number(row.getAttribute("data-colour"));
    const colour = chosen === undefined || chosen === team ? themeColour(`c${number}`) : themeColour("line");
    return {
      label: row.querySelector("th")?.textContent?.trim(),
      data: [...row.querySelectorAll("td")].map((cell, x) => ({ x, y: Number(cell.textContent) || null })),
      showLine: true,
      clip: 10,
      order: chosen === team ? 0 : 1,
      borderColor: colour,
      backgroundColor: colour,
      borderDash: number < PLAIN_COLOURS ? [] : [7, 4],
      borderWidth: 3,
      pointRadius: 5,
    };
  });
  plot(canvas, lines, {
    scales: {
      x: {
        min: -0.15,
        max: rounds.length - 0.85,
        afterBuildTicks: (axis) => (axis.ticks = rounds.map((_, value) => ({ value }))),
        ticks: { callback: (x) => rounds[Number(x)] },
      },
      y: { reverse: true, min: 1, title: { display: true, text: "Place" }, ticks: { precision: 0 } },
    },
    plugins: { tooltip: { callbacks: { label: ({ dataset, parsed }) => `${parsed.y}. ${dataset.label}` } } },
  });
}

rows.forEach((row, team) => {
  row.addEventListener("pointerenter", () => draw(team));
  row.addEventListener("pointerleave", () => draw());
});
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => draw());
draw();
