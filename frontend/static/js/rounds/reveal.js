// Reveals a round's results without a reload, which would send the projector back to its first game.
import { element, find } from "../common/dom.js";

const form = find("#reveal", HTMLFormElement);
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const answer = await fetch(form.action, { method: "POST" }).catch(() => null);
  if (answer?.ok) form.replaceWith(element("span", { class: "status", role: "status", "data-status": "FINISHED" }, "Revealed"));
  else find("#reveal button").textContent = "Not revealed; try again";
});
