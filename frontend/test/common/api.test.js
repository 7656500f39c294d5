import assert from "node:assert/strict";
import { test } from "node:test";
import { fetchJson, post } from "../../static/js/common/api.js";
import { serve } from "../fixtures.js";

const answerWith = (body, status) => (globalThis.fetch = async () => new Response(body, { status }));

test("a refusal is thrown with the server's sentence, and its status as the cause", async () => {
  answerWith('{"detail": "No such map."}', 404);
  await assert.rejects(fetchJson("/api/maps/1"), { message: "No such map.", cause: 404 });
});

test("a proxy's error page is reported by its status", async () => {
  answerWith("<h1>Bad Gateway</h1>", 502);
  await assert.rejects(fetchJson("/api/maps"), { message: "The server answered 502.", cause: 502 });
});

test("a server that cannot be reached gives an error with no status", async () => {
  globalThis.fetch = () => Promise.reject(new TypeError("Failed to fetch"));
  await assert.rejects(
    fetchJson("/api/maps"),
    (error) => error.message === "The server cannot be reached." && !error.cause,
  );
});

test("an answer with no content is not read as JSON", async () => {
  answerWith(null, 204);
  assert.equal(await fetchJson("/api/maps"), undefined);
});

test("a posted value cannot add fields to the query", async () => {
  const asked = serve(() => null);
  await post("/api/x", { bot: "a&b=c", numbers: [1, 2] });
  assert.deepEqual(asked, ["/api/x?bot=a%26b%3Dc&numbers=1%2C2"]);
});
