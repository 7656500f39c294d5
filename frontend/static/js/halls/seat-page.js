import { openSocket } from "../common/api.js";
import { find } from "../common/dom.js";
import { whenChanged } from "../viewer/viewer.js";
import { mountBoard } from "./board.js";
import { Feed } from "./feed.js";
import { mountHost } from "./host.js";
import { OrderForm } from "./order-form.js";
import { rememberOrder } from "./order-memory.js";
import { mountScores } from "./scores.js";
import { mountStage } from "./stage.js";

const FINGER_PIXELS = 30;

/** A phone that went dark would lose its connection. Browsers allow this only over HTTPS. */
const stayAwake = () => document.hidden || navigator.wakeLock?.request().catch(() => {});

const { game = "", drawing = "" } = find("main").dataset;
const feed = await Feed.open(() => openSocket(`/ws/seats/${game}`), JSON.parse(drawing));
mountStage(feed);
const { picker } = new OrderForm(feed, game);
mountBoard(feed, { onLink: (link) => picker.tap(link), nearMiss: FINGER_PIXELS }, () => picker.links);
mountScores(feed);
mountHost(feed, game);
rememberOrder(feed, game);
// Whoever scrolled down the list of players while waiting must not miss the first auction.
feed.watch(
  whenChanged(
    () => [feed.hall.status],
    () => scrollTo(0, 0),
  ),
);
document.addEventListener("visibilitychange", stayAwake);
stayAwake();
