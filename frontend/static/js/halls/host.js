import { messageOf, post } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { whenChanged } from "../viewer/viewer.js";

/** @import { Feed } from "./feed.js" */

const MOST_SEATS = 16;

/**
 * The host's controls, if the page has them. What they change comes back through the feed.
 * @param {Feed} feed
 * @param {string} game its id
 */
export function mountHost(feed, game) {
  if (!document.querySelector("#host")) return;
  const countdown = find("#countdown", HTMLInputElement);
  const hints = find("#hints", HTMLInputElement);

  /** @type {(route: string, query?: Record<string, unknown>) => Promise<void>} */
  const ask = async (route, query) => {
    const refusal = await post(`/api/halls/${game}/${route}`, query).then(() => "", messageOf);
    find("#host-refusal").textContent = refusal;
    find("#host-refusal").hidden = !refusal;
    if (refusal) showOptions();
  };
  const showOptions = () => {
    countdown.valueAsNumber = feed.hall.options.countdownSeconds;
    hints.checked = feed.hall.options.hints;
  };

  find("#start").addEventListener("click", () => ask("start"));
  find("#add-seat").addEventListener("click", () => ask("seats"));
  find("#pause").addEventListener("click", () => ask("options", { paused: !feed.hall.options.paused }));
  countdown.addEventListener("change", () => ask("options", { countdownSeconds: Math.round(Number(countdown.value)) }));
  hints.addEventListener("change", () => ask("options", { hints: hints.checked }));

  feed.watch(() => {
    const { status, fixedSeats, companies, options } = feed.hall;
    find("#host").hidden = feed.isOver;
    find("#start").hidden = status !== "QUEUED";
    find("#add-seat").hidden = fixedSeats || companies.length >= MOST_SEATS;
    find("#pause").hidden = status !== "RUNNING";
    find("#pause").textContent = options.paused ? "Go on" : "Pause";
    find("#pause").classList.toggle("primary", options.paused);
  });
  feed.watch(whenChanged(() => [feed.hall.options.countdownSeconds, feed.hall.options.hints], showOptions));
  feed.watch(
    whenChanged(
      () => [JSON.stringify(feed.hall.companies)],
      () => fill(find("#host-seats"), ...feed.hall.companies.map((_, company) => seatRow(feed, company, ask))),
    ),
  );
}

/**
 * @param {Feed} feed
 * @param {number} company
 * @param {(route: string, query?: Record<string, unknown>) => Promise<void>} ask
 */
function seatRow({ hall, names }, company, ask) {
  const { holder, label } = hall.companies[company];
  if (holder === "BOT") return null;
  const bots = element("select", { "aria-label": `Hand ${label} to a bot` });
  bots.append(find("#bot-choices", HTMLTemplateElement).content.cloneNode(true));
  bots.addEventListener("change", async () => {
    if (holder === "NOBODY" || confirm(`Hand ${label}’s company to ${bots.value} for the rest of the game?`)) {
      await ask(`seats/${company}/bot`, { bot: bots.value });
    }
    bots.value = "";
  });
  const remove = { class: "small", "aria-label": `Remove ${label}`, click: () => ask(`seats/${company}/remove`) };
  return element("li", {}, names.badge(company), holder === "PERSON" && element("button", remove, "Remove"), bots);
}
