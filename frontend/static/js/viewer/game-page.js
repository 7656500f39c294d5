import { messageOf } from "../common/api.js";
import { plural } from "../common/format.js";
import { find } from "../common/dom.js";
import { showStatus, showTrouble } from "../common/status.js";
import { keepAddress, readAddress } from "./address.js";
import { mountBanner } from "./banner.js";
import { mountBoard } from "./board.js";
import { branchPoint, mountPlayOn, playFrom } from "./branch.js";
import { mountWayBack } from "./discussion.js";
import { feedPanel } from "./panels/feed.js";
import { Playback } from "./playback.js";
import { mountRanking } from "./ranking.js";
import { withTown } from "./selection.js";
import { mountLiveRanking } from "./live-ranking.js";
import { mountTabs } from "./tabs.js";
import { mountTimeline } from "./timeline.js";
import { mountTransport } from "./transport.js";
import { Viewer } from "./viewer.js";

const page = find("#viewer");

/** @param {Viewer} viewer */
function mountMap(viewer) {
  mountBanner(find("#banner"), viewer);
  const map = mountBoard(find("#map"), viewer, {
    onLink: (link) =>
      viewer.selection.tab === "what-if"
        ? viewer.giveLink(link, Number(find("#give-to", HTMLSelectElement).value))
        : viewer.select({ tab: "inspect", link, company: null }),
    onTown: (town) => viewer.select(withTown(viewer.selection, town)),
    onGround: () => viewer.select({ link: null, company: null }),
  });
  mountLiveRanking(find("#live-ranking tbody"), viewer, (company) => {
    const { tab, company: picked } = viewer.selection;
    viewer.select({ tab: "inspect", link: null, company: tab === "inspect" && picked === company ? null : company });
  });
  for (const format of /** @type {const} */ (["svg", "png"])) {
    find(`#save-${format}`).addEventListener("click", () =>
      import("./save-map.js")
        .then(({ saveMap }) => saveMap(viewer, map, format))
        .catch((error) => showTrouble(`The map could not be saved. ${messageOf(error)}`)),
    );
  }
}

/** The notice shows above the ranking on every tab, so that a what-if is never taken for the game. @param {Viewer} viewer */
function mountWhatIfNotice(viewer) {
  find("#clear-gifts").addEventListener("click", () => viewer.select({ give: new Map() }));
  viewer.watch(() => {
    find("#what-if-notice").hidden = viewer.selection.give.size === 0;
    find("#what-if-count").textContent = plural(viewer.selection.give.size, "link");
  });
}

/** @param {Viewer} viewer */
function showState(viewer) {
  const { game, restarted } = viewer.outline;
  if (restarted) {
    viewer.close();
    location.replace(location.pathname);
  }
  showStatus(game.status);
  find("#game-note").textContent = game.note;
  find("#game-note").hidden = !game.note;
  const sold = viewer.outline.auctions.reduce((links, { award }) => links + (award?.links.length ?? 0), 0);
  find("#links-sold").hidden = game.status !== "RUNNING";
  find("#links-sold").textContent = `${sold} of ${plural(viewer.moment.owners.length, "link")} sold`;
  showTrouble(game.failure ? `The game failed: ${game.failure}` : viewer.trouble);
  page.dataset.at = String(viewer.moment.at);
}

async function main() {
  mountWayBack(page.dataset.game ?? "");
  const viewer = await Viewer.open(page.dataset.game ?? "");
  const playback = new Playback(viewer);
  const at = readAddress(viewer);
  const branch = branchPoint();
  await viewer.goTo(at ?? branch?.at ?? 1);
  mountMap(viewer);
  mountTimeline(viewer, playback, branch?.auction);
  mountTransport(viewer, playback);
  mountPlayOn(viewer);
  mountRanking(viewer, branch?.original);
  mountWhatIfNotice(viewer);
  const tabs = mountTabs(viewer, {
    bids: async () => feedPanel(viewer, playback),
    auction: async () => (await import("./panels/auction.js")).auctionPanel(viewer, playback),
    charts: async () => (await import("./panels/charts.js")).chartsPanel(viewer, playback),
    inspect: async () => (await import("./panels/inspect.js")).inspectPanel(viewer, playback),
    journey: async () => (await import("./panels/journey.js")).journeyPanel(viewer),
    "what-if": async () => (await import("./panels/what-if.js")).whatIfPanel(viewer),
    moments: async () => (await import("./panels/moments.js")).momentsPanel(viewer, playback),
    why: async () => (await import("./panels/why.js")).whyPanel(viewer, playback),
    bots: async () => (await import("./panels/bots.js")).botsPanel(viewer, playback),
    state: async () => (await import("./panels/state.js")).statePanel(viewer),
  });
  keepAddress(viewer);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => viewer.notify());
  viewer.watch(() => showState(viewer));
  viewer.watch(() => page.setAttribute("aria-busy", String(viewer.busy || tabs.isLoading())));
  if (at === null && branch) playFrom(viewer, playback, branch.at);
  else if (at === null) playback.play();
}

main().catch((error) => showTrouble(messageOf(error)));
