import { element, fill, find, leaveSpaceToThePage } from "../common/dom.js";
import { SPEEDS } from "./playback.js";
import { wantsCloseUps } from "./selection.js";

/** @import { Playback } from "./playback.js" */
/** @import { Viewer } from "./viewer.js" */

/**
 * The buttons under the map, and the keys that do the same.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function mountTransport(viewer, playback) {
  const speed = find("#speed", HTMLSelectElement);
  const keysDialog = find("#keys", HTMLDialogElement);
  fill(speed, ...SPEEDS.map((each) => element("option", { value: each }, `${each}×`)));
  speed.addEventListener("change", () => playback.setSpeed(Number(speed.value)));

  /** @param {1 | -1} step */
  const changeSpeed = (step) => playback.setSpeed(SPEEDS[SPEEDS.indexOf(playback.speed) + step] ?? playback.speed);

  /** Each action's button, if it has one, its keys, and its work. @type {[string, string[], () => void][]} */
  const actions = [
    ["#play", [" "], () => playback.toggle()],
    ["#next-bid", ["ArrowRight"], () => playback.stepBid(1)],
    ["#previous-bid", ["ArrowLeft"], () => playback.stepBid(-1)],
    ["#next-auction", ["Shift+ArrowRight", "ArrowDown", "PageDown"], () => playback.stepAuction(1)],
    ["#previous-auction", ["Shift+ArrowLeft", "ArrowUp", "PageUp"], () => playback.stepAuction(-1)],
    ["", ["Home"], () => playback.seek(1)],
    ["", ["End"], () => playback.seek(viewer.last)],
    ["", ["+", "="], () => changeSpeed(1)],
    ["", ["-"], () => changeSpeed(-1)],
    ["#go-live", ["l"], () => !viewer.outline.isOver && playback.goLive()],
    ["#traffic", ["t"], () => viewer.select({ traffic: !viewer.selection.traffic })],
    ["#close-up", ["c"], () => viewer.select({ closeUp: !wantsCloseUps(viewer.selection) })],
    ["#present", ["p"], () => present(viewer, !viewer.selection.present)],
    ["#leave-presenter", ["Escape"], () => present(viewer, false)],
    ["#show-keys", ["?"], () => keysDialog.showModal()],
  ];
  for (const [button, , act] of actions) if (button) find(button).addEventListener("click", act);

  addEventListener("keydown", (event) => {
    const key = event.shiftKey && event.key.startsWith("Arrow") ? `Shift+${event.key}` : event.key;
    const action = actions.find(([, keys]) => keys.includes(key));
    if (!action || isTakenByControl(event)) return;
    event.preventDefault();
    action[2]();
  });
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(viewer, false));
  leaveSpaceToThePage();

  viewer.watch(() => {
    find("#viewer").classList.toggle("paused", !playback.playing);
    find("#play").setAttribute("aria-label", playback.playing ? "Pause" : "Play");
    find("#go-live").hidden = viewer.outline.isOver;
    find("#go-live").setAttribute("aria-pressed", String(playback.live));
    find("#traffic").setAttribute("aria-pressed", String(viewer.selection.traffic));
    find("#close-up").setAttribute("aria-pressed", String(wantsCloseUps(viewer.selection)));
    document.documentElement.classList.toggle("presenting", viewer.selection.present);
    speed.value = String(playback.speed);
  });
}

/** @param {KeyboardEvent} event */
function isTakenByControl({ target, key, ctrlKey, metaKey, altKey, defaultPrevented }) {
  if (ctrlKey || metaKey || altKey || defaultPrevented || document.querySelector("dialog[open]")) return true;
  if (!(target instanceof Element)) return false;
  if (key === " " && target.matches("button, summary")) return true;
  return target.matches("select, textarea, input:not([type=range])") || (target.matches(".panel") && key !== " ");
}

/**
 * @param {Viewer} viewer
 * @param {boolean} on
 */
function present(viewer, on) {
  viewer.select({ present: on });
  // Where full screen is refused, the large layout still fills the window.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}
