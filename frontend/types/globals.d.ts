// Chart.js is loaded as its UMD build, which defines this global.
declare const Chart: typeof import("chart.js").Chart;
