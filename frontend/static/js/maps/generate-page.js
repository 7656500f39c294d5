import { fetchJson, messageOf, postJson } from "../common/api.js";
import { fill, find } from "../common/dom.js";
import { openInEditor } from "../map-editor/hand-over.js";
import { Preview } from "./preview.js";

const form = find("#map-form", HTMLFormElement);
/** @param {string} selector */
const input = (selector) => find(`#map-form ${selector}`, HTMLInputElement);
const name = input("[name=name]");
const seed = input("[name=seed]");

const recipe = () => ({
  style: input("[name=style]:checked").value,
  towns: input("[name=towns]").valueAsNumber,
  parallel: input("[name=percent]").valueAsNumber / 100,
  seed: seed.valueAsNumber,
});

const request = () => postJson({ ...recipe(), name: name.value });

const preview = new Preview({
  previewRoute: "/api/maps/generate/preview",
  saveRoute: "/api/maps/generate",
  lack() {
    const wrong = form.querySelector("input:invalid");
    if (!(wrong instanceof HTMLInputElement)) return undefined;
    return `${wrong.closest(".field")?.firstElementChild?.textContent}: ${wrong.validationMessage}`;
  },
  request,
});

/** @param {boolean} typing */
function changed(typing) {
  const { style, towns } = recipe();
  name.placeholder = `${style}-${towns || ""}-${seed.value}`;
  preview.refresh({ typing });
}

function reseed() {
  seed.valueAsNumber = 1 + Math.floor(Math.random() * 99_999);
  changed(false);
}

form.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && target !== name) changed(target.type === "number");
});
find("#reseed").addEventListener("click", reseed);
find("#to-editor").addEventListener("click", () => {
  if (!form.reportValidity()) return;
  fetchJson("/api/editor/generated", request())
    .then(openInEditor)
    .catch((error) => fill(find("#summary"), messageOf(error)));
});
if (seed.value) changed(false);
else reseed();
