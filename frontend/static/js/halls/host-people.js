import { fetchJson } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";

/** @import { Feed } from "./feed.js" */

/** @typedef {(route: string, query?: Record<string, unknown>) => Promise<void>} Ask posts to one of the host's routes */
/** @typedef {{ number: number, name: string, company: number | null }} ListedPerson */

/**
 * The host's list of who plays for each company. The names are not in the frames, so they are fetched, and only while
 * the list is open.
 * @param {Feed} feed
 * @param {string} game its id
 * @param {Ask} ask
 */
export function mountPeople(feed, game, ask) {
  const details = find("#host details", HTMLDetailsElement);
  let shown = "";
  let loading = false;
  const update = async () => {
    const wanted = JSON.stringify([feed.hall.peopleVersion, feed.hall.companies]);
    if (!details.open || loading || wanted === shown) return;
    loading = true;
    /** @type {ListedPerson[] | undefined} */
    const people = await fetchJson(`/api/halls/${game}/people`).catch(() => undefined);
    loading = false;
    // After a failure, the next frame tries again.
    if (!people) return;
    shown = wanted;
    const removed = people.filter(({ company }) => company === null);
    fill(
      find("#host-seats"),
      ...feed.hall.companies.map((_, company) => companyRow(feed, company, people, ask)),
      removed.length > 0 &&
        element("li", {}, "Removed", element("ul", {}, ...removed.map((person) => personRow(person, ask)))),
    );
    update();
  };
  details.addEventListener("toggle", update);
  feed.watch(update);
}

/**
 * @param {Feed} feed
 * @param {number} company
 * @param {ListedPerson[]} people
 * @param {Ask} ask
 */
function companyRow({ hall, names }, company, people, ask) {
  const { holder, label } = hall.companies[company];
  if (holder === "BOT") return null;
  const bots = element("select", { "aria-label": `Hand ${label} to a bot` });
  bots.append(find("#bot-choices", HTMLTemplateElement).content.cloneNode(true));
  bots.addEventListener("change", async () => {
    if (holder === "NOBODY" || confirm(`Hand ${label} to ${bots.value} for the rest of the game?`)) {
      await ask(`seats/${company}/bot`, { bot: bots.value });
    }
    bots.value = "";
  });
  const team = people.filter((person) => person.company === company).map((person) => personRow(person, ask));
  return element("li", {}, names.badge(company), bots, team.length > 0 && element("ul", {}, ...team));
}

/**
 * @param {ListedPerson} person
 * @param {Ask} ask
 */
function personRow({ number, name, company }, ask) {
  const [route, words, label] =
    company === null ? ["allow", "Let back in", `Let back in ${name}`] : ["remove", "Remove", `Remove ${name}`];
  // The list shifts as people join, so a click can land on the wrong line.
  const click = () => (company === null || confirm(`${label}?`)) && ask(`people/${number}/${route}`);
  return element(
    "li",
    {},
    element("span", {}, name),
    element("button", { class: "small", "aria-label": label, click }, words),
  );
}
