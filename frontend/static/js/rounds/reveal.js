// Reveals a round's results. The projector is not reloaded, which would send it back to its first game.
import { fetchJson, messageOf } from "../common/api.js";
import { find } from "../common/dom.js";

const button = find("#reveal", HTMLButtonElement);
button.addEventListener("click", async () => {
  try {
    await fetchJson(`/rounds/${button.dataset.round}/reveal`, { method: "POST" });
    if (!document.querySelector("#projector")) location.reload();
    button.textContent = "Revealed";
    button.disabled = true;
  } catch (error) {
    alert(`The results are still hidden. ${messageOf(error)}`);
  }
});
