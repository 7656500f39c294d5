import { messageOf, sitePath } from "../../common/api.js";
import { element, fill, find } from "../../common/dom.js";
import { fetchLog, turnName } from "../turns.js";
import { whenChanged } from "../viewer.js";

/** @import { Playback } from "../playback.js" */
/** @import { Printed } from "../turns.js" */
/** @import { Viewer } from "../viewer.js" */

/** A log can have many thousands of turns, so only so many on each side of the position are drawn. */
const TURNS_AROUND = 100;

/**
 * One bot's log. It keeps the last turn before the position in view, and a turn's heading leads there.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function logView(viewer, playback) {
  const box = find("#log");
  /** @type {{ company: number, parts: Printed[] } | null} */
  let log = null;
  let wanted = -1;

  /** @param {number} company */
  async function open(company) {
    wanted = company;
    try {
      const parts = await fetchLog(viewer.outline.game.id, company);
      if (wanted !== company) return;
      log = { company, parts };
      draw();
    } catch (error) {
      if (wanted !== company) return;
      log = null;
      fill(box, element("p", { class: "bad" }, messageOf(error)));
    }
  }

  /** @param {Printed} part */
  function heading({ at }) {
    const { outline } = viewer;
    const isEnd = outline.game.status === "FINISHED" && at === outline.game.events - 1;
    const name = at === 0 ? "Getting ready" : isEnd ? "The end" : turnName(outline, at);
    return element("button", { "data-at": at, click: () => playback.seek(at + 1) }, name);
  }

  const latest = () => log?.parts.findLastIndex(({ at }) => at < viewer.moment.at) ?? -1;
  const draw = whenChanged(
    () => [log, latest(), viewer.outline.auctions.length],
    () => {
      if (!log) return;
      const { company, parts } = log;
      const now = latest();
      const first = Math.max(0, now - TURNS_AROUND);
      const isMarked = parts.some(({ at }) => at > 0);
      const spans = parts.slice(first, now + 1 + TURNS_AROUND).map((part, place) => {
        const when = first + place > now ? "later" : first + place === now && isMarked && "now";
        return element("span", { class: when }, isMarked && heading(part), part.text);
      });
      const href = sitePath(`/api/games/${viewer.outline.game.id}/logs/${company}`);
      const whole = element("small", {}, element("a", { href }, "all of it as text"));
      const pre = element("pre", { tabindex: 0 }, ...spans);
      const hadFocus = box.contains(document.activeElement);
      fill(box, element("h3", {}, "Log of ", viewer.names.badge(company), whole), pre);
      const current = spans[now - first];
      if (current && isMarked) pre.scrollTop = current.offsetTop - pre.clientHeight / 3;
      if (hadFocus) (current?.querySelector("button") ?? pre).focus({ preventScroll: true });
    },
  );

  return {
    draw,
    /** @param {number} company */
    show: (company) => open(company).then(() => box.scrollIntoView({ block: "nearest" })),
    /** For a game that is still being played. */
    refresh: () => log && open(wanted),
  };
}
