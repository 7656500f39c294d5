import { briefMoney } from "../common/format.js";

/** @import { Quote } from "./quotes.js" */

/**
 * @typedef {object} Situation
 * @property {"THINKING" | "DONE" | "AWAY"} [attention]
 * @property {{ name: string, limit: number, fate: "leads" | "outbid" | "pending" }} [order] left out while another is being typed
 * @property {"yours" | "this lot" | "another lot"} [lead] left out while nobody has bid
 * @property {boolean} [waitsForTeam] this phone is done, and its company is not
 * @property {boolean} hasLot
 * @property {Quote} [quote]
 * @property {number} [limit] as it stands in the field
 * @property {number} left to spend
 */

/** @typedef {{ kind: "" | "success" | "warning" | "error", text: string, next?: "bid" | "done" }} Advice */

/** @type {(kind: Advice["kind"], text: string, next?: Advice["next"]) => Advice} */
export const advice = (kind, text, next) => ({ kind, text, next });

/** What a player reads while waiting for the start. @param {string[]} teammates */
export function welcome(teammates) {
  if (teammates.length === 0) return "You have a seat. The game begins when the host starts it.";
  const who = teammates.length > 2 ? `${teammates.length} others` : teammates.join(" and ");
  return `You share this company with ${who}. Any of you can change its order.`;
}

/**
 * The one thing to tell a player in an open auction, and the button that follows from it.
 * @param {Situation} situation
 * @returns {Advice}
 */
export function adviceFor(situation) {
  const { attention, order, lead, hasLot } = situation;
  if (situation.waitsForTeam) return advice("", "You are done. Your company is when most of your teammates are.");
  if (order) return fateOf(order, situation);
  if (lead === "yours" && !situation.quote) return advice("success", "Your bid stands, and leads.", "done");
  if (attention === "AWAY") return advice("warning", "Nobody is waiting for you. Tap a link to take part again.");
  if (attention === "DONE") return advice("", "You are done with this auction, but may still bid.");
  if (!hasLot) return advice("", "Nobody has bid yet. Tap a grey link to see what it is likely to earn.");
  return lead === "yours" ? advice("success", "Your bid stands, and leads.", "done") : verdict(situation);
}

/** @type {(order: NonNullable<Situation["order"]>, situation: Situation) => Advice} */
function fateOf({ name, limit, fate }, situation) {
  const most = briefMoney(limit);
  const isDone = situation.attention === "DONE";
  if (fate === "pending") return advice("", `Your agent will bid up to ${most} for ${name}.`, "done");
  if (fate === "leads") {
    return advice(
      "success",
      `You lead, and will go up to ${most}.${isDone ? "" : " Tap Done if that is all."}`,
      "done",
    );
  }
  const { quote, left, lead } = situation;
  const outbid = `Outbid: ${most} is not enough.`;
  if (!quote || isDone) return advice("warning", outbid);
  if (quote.toLead > left) return advice("warning", `${outbid} You cannot afford more.`, "done");
  if (!quote.worth) return advice("warning", outbid, "bid");
  if (quote.toLead < quote.worth.middle) return advice("warning", `${outbid} It would probably still pay.`, "bid");
  return advice("warning", `${outbid} ${lead === "another lot" ? "Wait for a later auction." : "Let it go."}`, "done");
}

/** @param {Situation} situation */
function verdict({ quote, limit, left, lead }) {
  if (!quote) return advice("", "Set the most you will pay. You pay only what it takes to lead.", "bid");
  const { toLead, worth } = quote;
  if (toLead > left) return advice("", `You have only ${briefMoney(left)} left: too little to lead with this.`, "done");
  if (limit === undefined) return advice("", "Type an amount such as 2.5M or 800K.", "bid");
  if (!worth) return advice("", "Set the most you will pay. You pay only what it takes to lead.", "bid");
  if (toLead >= worth.middle) {
    return lead === "another lot"
      ? advice("warning", "Too dear while another lot leads. It may be cheaper in a later auction.", "done")
      : advice("warning", "At this cost it is more likely to lose than to gain. Pass, or tap another link.", "done");
  }
  if (limit > worth.high) return advice("warning", "That is more than it is likely to earn, even at best.", "bid");
  if (limit > worth.middle) return advice("warning", "At that price it is more likely to lose than to gain.", "bid");
  return limit > worth.low
    ? advice("", "It will probably pay at that price, but that depends on who gets the other links.", "bid")
    : advice("success", "A good buy. You pay only what it takes to lead.", "bid");
}
