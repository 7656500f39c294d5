import assert from "node:assert/strict";
import { test } from "node:test";
import { IMPORT_FILE_NAMES } from "../../static/js/maps/file-names.js";

const tablesOf = (name) => Object.keys(IMPORT_FILE_NAMES).filter((table) => IMPORT_FILE_NAMES[table].test(name));

function assertAllIn(tables, names) {
  for (const name of names) assert.deepEqual(tablesOf(name), tables, name);
}

test("a file's name says which table it is, in any case", () => {
  assertAllIn(["towns"], ["geography", "Cities.csv", "STOPS.txt", "nodes.tsv"]);
  assertAllIn(["links"], ["infrastructure", "Edges.csv", "tracks.xlsx"]);
  assertAllIn(["transit"], ["transit", "travelers.csv", "Travellers.csv", "demand.csv"]);
});

test("a name with the words of two tables goes to the one that it lists", () => {
  assertAllIn(["links"], ["station_links.csv", "city-connections.csv", "transit_links.csv"]);
  assertAllIn(["towns"], ["transit_stations.csv"]);
});

test("a name that says nothing is not guessed at", () => {
  assertAllIn([], ["data.csv", "README"]);
});
