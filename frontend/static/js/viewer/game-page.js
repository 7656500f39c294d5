import { messageOf } from "../common/api.js";
import { onThemeChange } from "../common/charts.js";
import { find } from "../common/dom.js";
import { showStatus, showTrouble } from "../common/status.js";
import { keepAddress, readAddress } from "./address.js";
import { mountBanner } from "./banner.js";
import { mountBoard } from "./board.js";
import { auctionPanel } from "./panels/auction.js";
import { botsPanel } from "./panels/bots.js";
import { chartsPanel } from "./panels/charts.js";
import { feedPanel } from "./panels/feed.js";
import { inspectPanel } from "./panels/inspect.js";
import { journeyPanel, pickTown } from "./panels/journey.js";
import { momentsPanel } from "./panels/moments.js";
import { giveLink, whatIfPanel } from "./panels/what-if.js";
import { Playback } from "./playback.js";
import { mountRanking } from "./ranking.js";
import { mountStandings } from "./standings.js";
import { mountTabs } from "./tabs.js";
import { mountTimeline } from "./timeline.js";
import { mountTransport } from "./transport.js";
import { Viewer } from "./viewer.js";

const page = find("#viewer");

/** @param {Viewer} viewer */
function mountMap(viewer) {
  mountBanner(find("#banner"), viewer);
  mountBoard(find("#map"), viewer, {
    onLink: (link) =>
      viewer.selection.tab === "what-if"
        ? giveLink(viewer, link)
        : viewer.select({ tab: "inspect", link, company: null }),
    onTown: (town) => pickTown(viewer, town),
    onGround: () => viewer.select({ link: null, company: null }),
  });
  mountStandings(find("#standings tbody"), viewer, (company) => {
    const { tab, company: picked } = viewer.selection;
    viewer.select({ tab: "inspect", link: null, company: tab === "inspect" && picked === company ? null : company });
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
  showTrouble(game.failure ? `The game failed: ${game.failure}` : viewer.trouble);
  page.dataset.at = String(viewer.moment.at);
  page.setAttribute("aria-busy", String(viewer.busy));
}

async function main() {
  const viewer = await Viewer.open(page.dataset.game ?? "");
  const playback = new Playback(viewer);
  const at = readAddress(viewer);
  await viewer.goTo(at ?? 1);
  mountMap(viewer);
  mountTimeline(viewer, playback);
  mountTransport(viewer, playback);
  mountRanking(viewer);
  mountTabs(viewer, {
    bids: feedPanel(viewer),
    auction: auctionPanel(viewer, playback),
    charts: chartsPanel(viewer, playback),
    inspect: inspectPanel(viewer, playback),
    journey: journeyPanel(viewer),
    "what-if": whatIfPanel(viewer),
    moments: momentsPanel(viewer, playback),
    bots: botsPanel(viewer),
  });
  keepAddress(viewer);
  onThemeChange(() => viewer.notify());
  viewer.watch(() => showState(viewer));
  if (at === null) playback.play();
}

main().catch((error) => showTrouble(messageOf(error)));
