import { openSocket } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { briefMoney, money } from "../common/format.js";
import { mountBoard } from "./board.js";
import { Feed } from "./feed.js";
import { mountHost } from "./host.js";
import { mountScores } from "./scores.js";
import { mountStage } from "./stage.js";

const BIDS_SHOWN = 5;

/** Lists each lot's best bid with its price per km, which explains why the largest may not lead. @param {Feed} feed */
function showBids(feed) {
  const bids = feed.isOpen ? (feed.bidding?.bids ?? []) : [];
  const rows = bids
    .slice(0, BIDS_SHOWN)
    .map(({ company, links, amount }) =>
      element(
        "tr",
        {},
        element(
          "th",
          { scope: "row" },
          element(
            "span",
            { class: `company ${feed.names.classes(company)}`, title: feed.names.owner(company) },
            feed.names.lot(links),
          ),
        ),
        element("td", { class: "figure" }, money(amount)),
        element("td", { class: "figure" }, briefMoney(amount / feed.km(links))),
      ),
    );
  find("#bids").hidden = rows.length === 0;
  fill(find("#bids tbody"), ...rows);
}

/** Only the host's page shows the code for joining. @param {Feed} feed */
function showInvitation({ hall, isOver }) {
  if (!document.querySelector("#invitation")) return;
  find("#invitation").hidden = isOver;
  find("#joined").textContent = `${hall.joined} joined${hall.options.locked ? ", and no more can" : ""}`;
}

const { game = "", socket = "", drawing = "" } = find("main").dataset;
const feed = await Feed.open(() => openSocket(socket), JSON.parse(drawing));
mountStage(feed);
mountBoard(feed);
mountScores(feed);
mountHost(feed, game);
feed.watch(() => showBids(feed));
feed.watch(() => showInvitation(feed));
