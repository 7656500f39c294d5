import { openSocket } from "../common/api.js";
import { find } from "../common/dom.js";
import { Feed } from "../halls/feed.js";
import { mountHost } from "../halls/host.js";
import { mountScores } from "../halls/scores.js";
import { whenChanged } from "../viewer/viewer.js";
import { mountCards } from "./cards.js";
import { mountEnding } from "./ending.js";
import { OrderForm } from "./order-form.js";
import { mountSeatMap } from "./seat-map.js";
import { mountStatus } from "./status.js";
import { stayAwake } from "./wake-lock.js";

const page = find("main").dataset;
const { game = "", drawing = "" } = page;
const isToBePlayed = () => ["QUEUED", "RUNNING"].includes(page.status ?? "");

const letSleep = stayAwake(isToBePlayed);
const cardsRead = mountCards(isToBePlayed());
// The countdown stands still while no player is connected, so one who plays alone can read at leisure.
if (page.status === "RUNNING") await cardsRead;

const feed = await Feed.open(() => openSocket(`/ws/seats/${game}`), JSON.parse(drawing));
mountStatus(feed);
const { picker } = new OrderForm(feed, game);
mountEnding(feed, game, mountSeatMap(feed, game, picker));
mountScores(feed);
mountHost(feed, game);
feed.watch(
  whenChanged(
    () => [feed.hall.status],
    () => {
      // Whoever scrolled down the list of players while waiting must not miss the first auction.
      scrollTo(0, 0);
      find("#begun").hidden = feed.hall.status !== "RUNNING";
      if (feed.isOver) letSleep();
    },
  ),
);
