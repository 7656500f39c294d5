// Says how many games the form will make, as it is filled in.
import { fetchJson, messageOf } from "../common/api.js";
import { find } from "../common/dom.js";

const form = find("#tournament-form", HTMLFormElement);
let latest = 0;

async function update() {
  const fields = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  find("#line-up-size").hidden = fields.get("lineUps") !== "tables";
  const asked = ++latest;
  const answer = fetchJson(String(form.dataset.size), { method: "POST", body: fields });
  const sentence = await answer.then((size) => size.sentence, messageOf);
  if (asked === latest) find("#size").textContent = sentence;
}

for (const button of form.querySelectorAll("[data-toggle]")) {
  button.addEventListener("click", () => {
    const boxes = [...form.querySelectorAll("input")].filter(({ name }) => name === button.getAttribute("data-toggle"));
    const checked = boxes.some((box) => !box.checked);
    for (const box of boxes) box.checked = checked;
    update();
  });
}
form.addEventListener("input", update);
update();
