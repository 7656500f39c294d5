// Shows the seats that are taken and one more, so that the form grows with the game.
import { find } from "../common/dom.js";

const seats = find("#seats");

function showSeats() {
  const choices = [...seats.querySelectorAll("select")];
  const lastTaken = choices.findLastIndex((choice) => choice.value !== "");
  choices.forEach((choice, seat) => choice.parentElement?.toggleAttribute("hidden", seat > Math.max(1, lastTaken + 1)));
}

seats.addEventListener("change", showSeats);
addEventListener("pageshow", showSeats);
showSeats();
