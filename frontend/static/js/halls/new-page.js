import { find } from "../common/dom.js";
import { fewLinksWarning } from "./few-links.js";

const companies = find("[name=companies]", HTMLInputElement);
const map = find("[name=map]", HTMLSelectElement);
const { offers = "", linksPerCompany } = find("#new-hall").dataset;

/** The map follows the number of companies until the host chooses one. */
let isChosen = Boolean(map.dataset.chosen);

function draw() {
  const offer = offers.split(" ")[companies.valueAsNumber];
  if (offer && !isChosen) map.value = offer;
  const links = Number(map.selectedOptions[0]?.dataset.links);
  const warning = offer ? fewLinksWarning(links, companies.valueAsNumber, Number(linksPerCompany)) : "";
  find("#few-links").textContent = warning;
  find("#few-links").hidden = !warning;
}

companies.addEventListener("input", draw);
map.addEventListener("change", () => {
  isChosen = true;
  draw();
});
draw();
