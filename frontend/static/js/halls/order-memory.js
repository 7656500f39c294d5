import { post } from "../common/api.js";

/** @import { Feed } from "./feed.js" */

/**
 * The server stores no order, so after a restart it is given this tab's again.
 * @param {Feed} feed
 * @param {string} game its id
 */
export function rememberOrder(feed, game) {
  const key = `order-${game}`;
  let checkedOn = 0;
  feed.watch(() => {
    const { hall, you } = feed.frame;
    if (!hall.bidding || !you || !feed.connected) return;
    const { auction } = hall.bidding;
    const kept = JSON.parse(sessionStorage.getItem(key) ?? "null");
    const isLost = checkedOn !== feed.connection && !you.order && kept?.auction === auction;
    checkedOn = feed.connection;
    // It is refused if it has been outbid, which the screen shows anyway.
    if (isLost) post(`/api/seats/${game}/order`, kept).catch(() => {});
    else if (you.order)
      sessionStorage.setItem(key, JSON.stringify({ auction, links: you.order.lot, limit: you.order.limit }));
    else sessionStorage.removeItem(key);
  });
}
