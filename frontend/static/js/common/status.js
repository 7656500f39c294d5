import { find } from "./dom.js";

/**
 * Shows the status of a game or a tournament, and those elements whose data-when lists it.
 * @param {string} status
 */
export function showStatus(status) {
  find("#status").dataset.status = status;
  find("#status").textContent = status[0] + status.slice(1).toLowerCase();
  for (const node of document.querySelectorAll("[data-when]")) {
    node.toggleAttribute("hidden", !node.getAttribute("data-when")?.split(" ").includes(status));
  }
}

/** @param {string} sentence empty when all is well */
export function showTrouble(sentence) {
  // Writing it again would make a screen reader say it again.
  if (find("#trouble").textContent !== sentence) find("#trouble").textContent = sentence;
  find("#trouble").hidden = !sentence;
}
