/** A–B twice, the second drawn backwards, then B–C and C–D. */
export const DRAWING = {
  name: "test",
  towns: ["A", "B", "C", "D"].map((name) => ({ name })),
  links: [
    { a: 0, b: 1, km: 100 },
    { a: 1, b: 0, km: 100 },
    { a: 1, b: 2, km: 200 },
    { a: 2, b: 3, km: 100 },
  ],
};

export const COMPANIES = [
  { label: "Red", colour: 0 },
  { label: "Blue", colour: 9 },
];

/** Replaces the server with a function from a request's URL to the JSON of its answer, and gives the URLs asked for. */
export function serve(answer) {
  const asked = [];
  globalThis.fetch = async (url) => {
    asked.push(url.slice(url.lastIndexOf("/api/")));
    return new Response(JSON.stringify(await answer(new URL(url, "http://localhost"))));
  };
  return asked;
}

/** Makes a change to the value, or to anything in it, throw. */
export function frozen(value) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

/** The same numbers from 0 to 1 on every run. */
export const seeded = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;
