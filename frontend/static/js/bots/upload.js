// The answer to an upload comes only when its check is over, so the form says what it is waiting for.
import { find } from "../common/dom.js";

/** @param {boolean} busy */
function showBusy(busy) {
  find("#upload button", HTMLButtonElement).disabled = busy;
  find("#upload-status").textContent = busy ? "Building it, and playing three small games…" : "";
}

const form = document.querySelector("#upload");
if (form) {
  form.addEventListener("submit", () => showBusy(true));
  // The Back button may bring the page back as it was left.
  addEventListener("pageshow", () => showBusy(false));
}
