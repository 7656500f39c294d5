import { plot, themeColour } from "../common/charts.js";
import { colourClasses } from "../common/colours.js";

/** @typedef {{ time: number, rating: number, upload: string | null }} RatingPoint */
/** @typedef {{ number: number, colour: number, player: string, fixedPoint: boolean, points: RatingPoint[] }} RatingLine */

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/**
 * A format that tells apart the ticks of an axis.
 * @param {number} span its length in milliseconds
 */
const timeFormat = (span) =>
  new Intl.DateTimeFormat("en-GB", {
    ...(span > DAY / 2 && { day: "numeric", month: "short" }),
    ...(span < 7 * DAY && { hour: "2-digit", minute: "2-digit" }),
    ...(span < 10 * MINUTE && { second: "2-digit" }),
  });

/**
 * A rating holds until the next, so lines are stepped, and all run on to the newest point.
 * @param {HTMLCanvasElement} canvas
 * @param {RatingLine[]} lines
 */
export function drawHistory(canvas, lines) {
  const drawn = lines.filter(({ points }) => points.length > 0);
  const last = Math.max(0, ...drawn.map(({ points }) => points[points.length - 1].time)) || Date.now();
  const first = Math.min(last - 1000, ...drawn.map(({ points }) => points[0].time));
  const format = timeFormat(last - first);
  const series = drawn.map(({ colour, player, fixedPoint, points }) => {
    const [hue, striped] = colourClasses(colour).split(" ");
    const all = [...points, { ...points[points.length - 1], time: last, upload: null }];
    return {
      label: player,
      data: all.map(({ time, rating, upload }) => ({ x: time, y: rating, upload })),
      showLine: true,
      stepped: true,
      borderColor: themeColour(hue),
      backgroundColor: themeColour(hue),
      borderWidth: fixedPoint ? 1 : 2.5,
      borderDash: striped ? [6, 3] : [],
      pointStyle: /** @type {const} */ ("triangle"),
      pointRadius: all.map(({ upload }) => (upload ? 6 : 0)),
      clip: /** @type {const} */ (false),
    };
  });
  plot(canvas, series, {
    interaction: { mode: "nearest", intersect: false },
    scales: {
      x: { min: first, max: last, ticks: { maxTicksLimit: 6, callback: (time) => format.format(Number(time)) } },
      y: { title: { display: true, text: "Rating" } },
    },
    plugins: {
      legend: {
        display: innerWidth > 600,
        position: "bottom",
        labels: { boxHeight: 0, boxWidth: 20 },
        onClick() {},
      },
      tooltip: {
        callbacks: {
          title: ([item]) => format.format(item.parsed.x),
          label: ({ datasetIndex, dataIndex }) => {
            const { y, upload } = series[datasetIndex].data[dataIndex];
            return `${series[datasetIndex].label}: ${y}${upload ? `, new version ${upload}` : ""}`;
          },
        },
      },
    },
  });
}
