import { fetchJson, messageOf, sitePath, sleep } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { Names } from "../viewer/names.js";
import { rankingRows } from "../viewer/ranking.js";
import { whenChanged } from "../viewer/viewer.js";
import { isUnreached } from "./outbox.js";
import { setText } from "./text.js";
import { comparison, lessons, placing, whyItEnded } from "./verdict.js";

/** @import { Feed } from "../halls/feed.js" */
/** @import { Company, Result } from "../viewer/types.js" */
/** @import { Takeaways } from "./verdict.js" */

/** @typedef {{ id: string, auction: number, companies: Company[], ranking: Result[] }} Original */
/** @typedef {{ ranking: Result[], note: string | null, takeaways: Takeaways, original: Original | null }} Ending */

const RETRY_MILLIS = 2000;

/**
 * The screen after a game: the place, why it ended, what to learn from it, and the way to another.
 * @param {Feed} feed
 * @param {string} game its id
 * @param {(owners: number[]) => void} showOwners
 */
export function mountEnding(feed, game, showOwners) {
  const show = async () => {
    find("#ending").hidden = !feed.isOver;
    if (!feed.isOver) return;
    const { status } = feed.hall;
    const stopped = status === "FAILED" ? "The game failed" : "The game was cancelled";
    setText("#ending-title", status === "FINISHED" ? "Game over" : stopped);
    fill(find("#outcome"), ...rankingRows(feed.bidding?.ranking ?? [], feed.names, feed.bidding?.out ?? []));
    if (status !== "FINISHED") return;
    const ending = await load(game);
    if (!ending) return;
    showOwners(ending.takeaways.owners);
    draw(feed, ending);
  };
  feed.watch(whenChanged(() => [feed.hall.status], show));
}

/**
 * Asks until the server answers, because a finished game sends no more frames that could prompt another try.
 * @type {(game: string) => Promise<Ending | null>}
 */
async function load(game) {
  for (;;) {
    try {
      return await fetchJson(`/api/seats/${game}/ending`);
    } catch (error) {
      setText("#why-ended", messageOf(error));
      if (error instanceof Error && !isUnreached(error)) return null;
      await sleep(RETRY_MILLIS);
    }
  }
}

/** @type {(feed: Feed, ending: Ending) => void} */
function draw({ frame, bidding, names, drawing, whyEnded }, { ranking, note, takeaways, original }) {
  const company = frame.you?.company ?? 0;
  const most = Math.max(1, ...[...ranking, ...(original?.ranking ?? [])].map(({ profit }) => Math.abs(profit)));
  setText("#ending-title", placing(ranking, company));
  setText("#why-ended", note || whyEnded || whyItEnded(takeaways.owners));
  fill(find("#outcome"), ...rankingRows(ranking, names, bidding?.out ?? [], most));
  fill(
    find("#lessons"),
    ...lessons(takeaways, names).map(([heading, sentence]) =>
      element("div", {}, element("dt", {}, heading), element("dd", {}, sentence)),
    ),
  );
  if (!original) return;
  find("#original").hidden = false;
  setText("#original p", comparison(ranking[company], original.ranking[company], original.companies[company].label));
  fill(find("#original ol"), ...rankingRows(original.ranking, new Names(drawing, original.companies), [], most));
  // Only one who may start games is offered the form.
  if (!document.querySelector("#again form")) return;
  const href = sitePath(`/games/${original.id}/branch?auction=${original.auction}`);
  fill(find("#again"), element("a", { class: "button primary large", href }, "Play again"));
}
