// Warns while a form has both a time bank and the original auction.
import { find } from "../common/dom.js";

const original = find("#original-auction", HTMLInputElement);
const bank = find("[name=linkSeconds]", HTMLInputElement);

function update() {
  find("#bank-warning").hidden = !(original.checked && Number(bank.value) > 0);
}

original.form?.addEventListener("input", update);
update();
