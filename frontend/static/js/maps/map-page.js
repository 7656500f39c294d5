import { fetchJson, messageOf } from "../common/api.js";
import { element, fill, find, table } from "../common/dom.js";
import { count, money } from "../common/format.js";
import { showLinkTable } from "./link-table.js";
import { TrafficMap } from "./traffic-map.js";

/** @import { Survey } from "./traffic-map.js" */

const USUAL_COMPANIES = 8;

/** @param {Survey} survey */
function show(survey) {
  const { towns, links } = survey.drawing;
  const country = find("#country");
  const map = new TrafficMap(country, survey);

  /** @type {(ends: { a: number, b: number }, link?: number) => void} */
  const pointOut = ({ a, b }, link) => {
    map.pick([a, b], link);
    country.scrollIntoView({ block: "nearest" });
  };

  const journeys = survey.busiestJourneys.map((journey) => [
    element(
      "button",
      { class: "plain", click: () => pointOut(journey) },
      `${towns[journey.a].name}–${towns[journey.b].name}`,
    ),
    count(journey.travellers),
    journey.fare === null ? "no path" : money(journey.fare),
  ]);
  fill(find("#journeys"), journeys.length ? table(["Between", ">A year", ">Fare"], journeys) : "Nobody travels.");

  const rows = survey.links.map((figures, link) => ({
    ...figures,
    link,
    name: map.linkName(link),
    km: links[link].km,
  }));
  showLinkTable(find("#links"), find("#more"), rows, (link) => pointOut(links[link], link));
  showBudgets(survey.budgets);
}

/** @param {Survey["budgets"]} budgets */
function showBudgets(budgets) {
  const choice = find("#companies", HTMLSelectElement);
  fill(choice, ...budgets.map(({ companies }) => element("option", {}, String(companies))));
  choice.value = String(USUAL_COMPANIES);
  const update = () => fill(find("#budget"), money(budgets[choice.selectedIndex].lira), " each");
  choice.addEventListener("change", update);
  update();
}

fetchJson(`/api/maps/${find("main").dataset.map}/survey`).then(show, (error) => {
  find("#failure").hidden = false;
  fill(find("#failure"), messageOf(error));
  fill(find("#journeys"));
});
