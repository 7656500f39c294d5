// The way from the projector to a game's page and back.
import { sitePath } from "../common/api.js";
import { find } from "../common/dom.js";

const STORED = "discussion";

/** @param {KeyboardEvent} event */
export const isDiscussionKey = ({ key, target, repeat, ctrlKey, metaKey, altKey }) =>
  key.toLowerCase() === "d" &&
  !(repeat || ctrlKey || metaKey || altKey) &&
  !(target instanceof Element && target.matches("textarea, input:not([type=range]), .panel select"));

/**
 * Opens a game at a position, and remembers this page's address to come back to.
 * @param {string} game
 * @param {number} at
 */
export function discuss(game, at) {
  sessionStorage.setItem(STORED, JSON.stringify({ game, back: location.href }));
  location.assign(sitePath(`/games/${game}?at=${at}`));
}

/** The discussion is over once the projector shows again, by whichever way. */
export const endDiscussion = () => sessionStorage.removeItem(STORED);

/** Offers the way back, if the projector opened this game. @param {string} game */
export function mountWayBack(game) {
  const stored = JSON.parse(sessionStorage.getItem(STORED) ?? "{}");
  if (stored.game !== game) return;
  const link = find("#to-projector", HTMLAnchorElement);
  Object.assign(link, { href: stored.back, hidden: false });
  document.documentElement.classList.add("discussing");
  addEventListener("keydown", (event) => isDiscussionKey(event) && link.click());
}
