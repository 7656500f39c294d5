import { element, fill, find } from "../common/dom.js";
import { whenChanged } from "./viewer.js";

/** @import { Playback } from "./playback.js" */
/** @import { Viewer } from "./viewer.js" */

/** Each auction takes the same width of the timeline, however many bids it had. */
const STEPS_PER_AUCTION = 1000;

/** The events of each auction so far, the open one included. @param {Viewer} viewer */
function spans({ outline, last }) {
  const open = outline.game.status !== "FINISHED" && last > outline.openFrom;
  return [
    ...outline.auctions,
    ...(open || outline.auctions.length === 0 ? [{ from: outline.openFrom, to: last }] : []),
  ];
}

/**
 * @param {Viewer} viewer
 * @param {Playback} playback
 * @param {number} [branchedAt] the first auction that is not the original's, in a branch
 */
export function mountTimeline(viewer, playback, branchedAt) {
  const slider = find("#position", HTMLInputElement);
  const { outline, names } = viewer;

  slider.addEventListener("input", () => {
    const place = slider.valueAsNumber / STEPS_PER_AUCTION;
    const span = spans(viewer)[Math.floor(place)];
    playback.seek(place === 0 ? 1 : span ? span.from + Math.round((place % 1) * (span.to - span.from)) : viewer.last);
  });

  const drawMarks = () => {
    const total = spans(viewer).length;
    /** @type {(kind: string, place: number, title: string) => HTMLElement} */
    const mark = (kind, place, title) => {
      const node = element("span", { class: `mark ${kind}`, title });
      node.style.left = `${(100 * place) / total}%`;
      return node;
    };
    const awards = outline.auctions.flatMap(({ award, number }) =>
      award
        ? mark(`award ${names.classes(award.company)}`, number - 1, `Auction ${number}: ${names.owner(award.company)}`)
        : [],
    );
    // These have no colour, since the last of them would give away the winner.
    const leads = outline
      .leadChanges()
      .map((auction) => mark("lead", auction.number - 0.5, `A new leader after auction ${auction.number}`));
    const fouled = new Set(outline.fouls.map(({ at }) => outline.closedBy(at)));
    const fouls = [...fouled].map((closed) => mark("foul", closed + 0.5, `A foul in auction ${closed + 1}`));
    const branch =
      branchedAt && branchedAt <= total ? mark("branch", branchedAt - 1, `Branched at auction ${branchedAt}`) : null;
    find("#marks").style.setProperty("--auctions", String(total));
    fill(find("#marks"), ...awards, ...leads, ...fouls, branch);
  };
  viewer.watch(whenChanged(() => [outline.auctions.length, outline.fouls.length, spans(viewer).length], drawMarks));

  viewer.watch(() => {
    const all = spans(viewer);
    const { at, closed, auction } = viewer.moment;
    const span = all[closed];
    const place = closed + (span && at > span.from ? (at - span.from) / (span.to - span.from) : 0);
    const text = auction ? `Auction ${auction.number}${outline.isOver ? ` of ${all.length}` : ""}` : "Start";
    slider.max = String(all.length * STEPS_PER_AUCTION);
    // While a drag is ahead of the viewer, the thumb stays under the pointer.
    if (!viewer.busy || playback.playing) slider.valueAsNumber = Math.round(place * STEPS_PER_AUCTION);
    slider.setAttribute("aria-valuetext", text);
    find("#marks").style.setProperty("--played", `${(100 * place) / all.length}%`);
    find("#progress").textContent = text;
  });
}
