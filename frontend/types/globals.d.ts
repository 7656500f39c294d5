// Chart.js is loaded as a plain script, which defines this global.
declare const Chart: typeof import("chart.js").Chart;
