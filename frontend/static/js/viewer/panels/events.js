import { element } from "../../common/dom.js";
import { exactMoney, money } from "../../common/format.js";

/** @import { Names } from "../names.js" */
/** @import { Award, Bid, Foul, Pass } from "../types.js" */

/** @type {Record<string, string>} */
const FOULS = { ILLEGAL_BID: "illegal bid", BAD_REPLY: "bad reply", ERROR: "error", TIME: "over time", GONE: "gone" };

/**
 * @param {Bid | Award | Foul | Pass} event
 * @param {Names} names
 */
export function eventItem(event, names) {
  const who = names.badge(event.company);
  if (event.type === "foul") {
    const what = element("span", { class: "what bad" }, `Foul: ${FOULS[event.reason]}, out of the ${event.out}`);
    return element("li", { class: "foul" }, who, what, element("span", { class: "note" }, event.detail));
  }
  if (event.type === "pass") return passItem(event, names);
  const raised =
    event.type === "bid" &&
    event.offered !== undefined &&
    element("span", { class: "note" }, `Raised from ${exactMoney(event.offered)}, to lead by 1%`);
  const what = element("span", { class: "what" }, event.type === "award" && "buys ", names.lot(event.links));
  const note = event.type === "bid" && event.note && element("span", { class: "note" }, event.note);
  return element(
    "li",
    { class: `${event.type} ${names.classes(event.company)}` },
    who,
    what,
    money(event.amount),
    raised,
    note,
  );
}

/**
 * @param {Pass} pass
 * @param {Names} names
 */
function passItem({ company, declined }, names) {
  if (!declined)
    return element("li", { class: "pass" }, names.badge(company), element("span", { class: "what" }, "passes"));
  const why = declined.belowLead ? "it has made three bids below the lead" : "it cannot afford to lead by 1%";
  return element(
    "li",
    { class: "declined" },
    names.badge(company),
    element("s", { class: "what" }, names.lot(declined.links)),
    element("s", {}, money(declined.amount)),
    element("span", { class: "note" }, `Taken as a pass: ${why}`),
  );
}
