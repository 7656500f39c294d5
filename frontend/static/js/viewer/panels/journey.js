import { element, facts, fill, find, table } from "../../common/dom.js";
import { count, km, money, percent, plural } from "../../common/format.js";
import { whenChanged } from "../viewer.js";
import { offer } from "./choices.js";

/** @import { Child } from "../../common/dom.js" */
/** @import { Journey, Trip } from "../types.js" */
/** @import { Viewer } from "../viewer.js" */

const FARE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });

/** @param {Viewer} viewer */
export function journeyPanel(viewer) {
  const from = find("#journey-from", HTMLSelectElement);
  const to = find("#journey-to", HTMLSelectElement);
  const towns = viewer.drawing.towns.map((town) => town.name);
  offer(from, towns, (town) => viewer.select({ from: town }));
  offer(to, towns, (town) => viewer.select({ to: town }));
  return whenChanged(
    () => [viewer.selection, viewer.trip],
    () => {
      from.value = String(viewer.selection.from ?? "");
      to.value = String(viewer.selection.to ?? "");
      const trip = viewer.trip;
      const hint = trip
        ? "No rail joins these towns, so their travellers pay nothing."
        : "Pick two towns, here or on the map.";
      fill(
        find("#journey"),
        ...(trip?.journey ? describe(trip, trip.journey, viewer) : [element("p", { class: "muted" }, hint)]),
      );
    },
  );
}

/** @type {(trip: Trip, journey: Journey, viewer: Viewer) => Child[]} */
const describe = ({ travellers, routes }, journey, { names, outline }) => {
  const changes = journey.example.length - 1;
  const length = journey.example.reduce((sum, leg) => sum + leg.km, 0);
  const penalty =
    changes > 0
      ? ` = ${km(length)} + ${plural(changes, "change")} × ${km(outline.game.rules.switchPenalty)}`
      : ", with no change";
  const legs = journey.example.map((leg, place) =>
    element(
      "li",
      {},
      names.badge(leg.owner),
      element(
        "span",
        { class: "what" },
        `${place > 0 ? "Change at" : "From"} ${names.town(leg.from)}${place > 0 ? ", on" : ""} to ${names.town(leg.to)}`,
      ),
      element("span", { class: "money" }, km(leg.km)),
    ),
  );
  const shares = [...new Set(journey.links.map((link) => link.owner))]
    .map((owner) => ({
      owner,
      lira: journey.links.reduce((sum, link) => sum + (link.owner === owner ? link.lira : 0), 0),
    }))
    .sort((a, b) => b.lira - a.lira);
  return [
    facts([
      [
        "Fare",
        element(
          "span",
          {},
          `₤${FARE.format(journey.fare)}, by the `,
          element("span", { class: "fare-key" }, "shortest path"),
        ),
      ],
      ["Cost", km(journey.cost) + penalty],
      ["Travellers", `${count(travellers)} a year`],
      ["Tied routes", routes !== "1" && `${count(BigInt(routes))}, drawn together`],
    ]),
    table(
      ["Who gets what", ">Share", ">Of a fare", ">A year"],
      shares.map(({ owner, lira }) => [
        names.badge(owner),
        percent(lira / journey.fare),
        `₤${FARE.format(lira)}`,
        money(lira * travellers),
      ]),
    ),
    element("h3", {}, routes === "1" ? "The route" : "One of the routes"),
    element("ol", { class: "events" }, ...legs),
  ];
};
