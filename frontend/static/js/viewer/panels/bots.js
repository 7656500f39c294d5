import { element, fill, find, table } from "../../common/dom.js";
import { count, duration, plural } from "../../common/format.js";
import { whenChanged } from "../viewer.js";
import { logView } from "./log.js";

/** @import { Playback } from "../playback.js" */
/** @import { Usage } from "../types.js" */
/** @import { Viewer } from "../viewer.js" */

/**
 * Each bot's version and CPU use, for the whole game so far, and its log.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function botsPanel(viewer, playback) {
  const log = logView(viewer, playback);
  const drawUsage = whenChanged(
    () => [JSON.stringify(viewer.outline.game.usages)],
    () => {
      const { companies, usages, rules } = viewer.outline.game;
      const bankSeconds = (rules.gameSeconds ?? 0) + (rules.linkSeconds ?? 0) * viewer.moment.owners.length;
      const rows = companies.map(({ version, label }, company) => {
        const usage = usages.at(company);
        const button = element(
          "button",
          { class: "small", "aria-label": `Log of ${label}`, click: () => log.show(company) },
          "Log",
        );
        return [
          viewer.names.badge(company),
          element("span", { class: "version", title: version }, version),
          usage ? duration(usage.cpuSeconds) : "–",
          usage ? duration(usage.slowestTurnSeconds) : "–",
          ...(bankSeconds ? [usage?.secondsLeft === undefined ? "–" : duration(usage.secondsLeft)] : []),
          usage ? count(usage.fouls) : "–",
          usage?.hasLog ? button : "–",
        ];
      });
      const bank = bankSeconds ? [`>Left of ${duration(bankSeconds)}`] : [];
      fill(
        find("#usage"),
        table(["Bot", "Version", ">CPU", ">Slowest turn", ...bank, ">Fouls", ">Log"], rows),
        ...usages.map((usage, company) => changedBids(usage, viewer.names.badge(company))),
      );
      log.refresh();
    },
  );
  return () => {
    drawUsage();
    log.draw();
  };
}

/**
 * What the auctioneer did to a bot's bids, if anything.
 * @param {Usage} usage
 * @param {Node} who
 */
function changedBids({ bidsRaised, bidsDeclined }, who) {
  const changes = [
    bidsRaised && `${plural(bidsRaised, "bid")} raised to 1% above the lead`,
    bidsDeclined && `${plural(bidsDeclined, "bid")} taken as ${bidsDeclined === 1 ? "a pass" : "passes"}`,
  ].filter(Boolean);
  return changes.length > 0 && element("p", { class: "muted" }, who, ` had ${changes.join(", and ")}.`);
}
