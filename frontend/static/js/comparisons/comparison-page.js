// While a comparison runs, the page fetches itself again and takes over what has changed.
import { sleep } from "../common/api.js";
import { find } from "../common/dom.js";

const PAUSE_MILLIS = 1000;

while (document.querySelector("#stop")) {
  await sleep(PAUSE_MILLIS);
  const text = await fetch(location.href).then((response) => response.text(), String);
  const fresh = new DOMParser().parseFromString(text, "text/html");
  const finding = fresh.getElementById("finding");
  if (!finding) continue;
  const isOver = !fresh.getElementById("stop");
  if (isOver || finding.dataset.pairs !== find("#finding").dataset.pairs) find("#finding").replaceWith(finding);
  if (isOver) {
    find("#headline").textContent = fresh.getElementById("headline")?.textContent ?? "";
    find("#stop").remove();
  }
}
