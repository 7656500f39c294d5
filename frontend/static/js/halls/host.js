import { messageOf, post } from "../common/api.js";
import { find } from "../common/dom.js";
import { whenChanged } from "../viewer/viewer.js";
import { fewLinksWarning } from "./few-links.js";
import { mountPeople } from "./host-people.js";

/** @import { Feed } from "./feed.js" */

/**
 * The host's controls, if the page has them. What they change comes back through the feed.
 * @param {Feed} feed
 * @param {string} game its id
 */
export function mountHost(feed, game) {
  if (!document.querySelector("#host")) return;
  const countdown = find("#countdown", HTMLInputElement);
  const hints = find("#hints", HTMLInputElement);
  const locked = find("#locked", HTMLInputElement);
  const count = find("#company-count", HTMLInputElement);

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
    locked.checked = feed.hall.options.locked;
    count.valueAsNumber = feed.hall.companies.length;
  };

  find("#start").addEventListener("click", () => ask("start"));
  count.addEventListener("change", () => ask("companies", { count: Math.round(Number(count.value)) }));
  locked.addEventListener("change", () => ask("options", { locked: locked.checked }));
  find("#pause").addEventListener("click", () => ask("options", { paused: !feed.hall.options.paused }));
  countdown.addEventListener("change", () => ask("options", { countdownSeconds: Math.round(Number(countdown.value)) }));
  hints.addEventListener("change", () => ask("options", { hints: hints.checked }));

  feed.watch(() => {
    const { status, fixedSeats, companies, options } = feed.hall;
    find("#host").hidden = feed.isOver;
    find("#start").hidden = status !== "QUEUED";
    find("#company-count-field").hidden = fixedSeats;
    const warning = find("#few-links");
    warning.textContent = fewLinksWarning(
      feed.drawing.links.length,
      companies.length,
      Number(warning.dataset.linksPerCompany),
    );
    warning.hidden = fixedSeats || !warning.textContent;
    find("#pause").hidden = status !== "RUNNING";
    find("#pause").textContent = options.paused ? "Go on" : "Pause";
    find("#pause").classList.toggle("primary", options.paused);
  });
  const settings = () => {
    const { options, companies } = feed.hall;
    return [options.countdownSeconds, options.hints, options.locked, companies.length];
  };
  feed.watch(whenChanged(settings, showOptions));
  mountPeople(feed, game, ask);
}
