import { outMark, withMarks } from "../common/colours.js";
import { element, fill, find } from "../common/dom.js";
import { count, money } from "../common/format.js";
import { whenChanged } from "../viewer/viewer.js";

/** @import { Feed } from "./feed.js" */

/** The companies: who has joined, then who is ahead and who is still thinking. @param {Feed} feed */
export function mountScores(feed) {
  const inputs = () => {
    const { ranking, people, out } = feed.bidding ?? {};
    return [JSON.stringify([feed.hall.companies, ranking, people, out]), feed.isOver];
  };
  const draw = () => {
    const companies = feed.hall.companies.map((_, company) => ({ company, ...feed.holdings(company) }));
    const rows = companies
      .toSorted((a, b) => a.rank - b.rank)
      .map(({ company, rank, links, left, profit }) =>
        element(
          "tr",
          { class: company === feed.frame.you?.company && "picked", "data-company": company },
          element("td", { class: "figure muted" }, feed.bidding && String(rank)),
          element("th", { scope: "row" }, withMarks(feed.names.badge(company), markOf(feed, company))),
          ...[count(links), money(left), money(profit)].map((cell) =>
            element("td", { class: "figure" }, feed.bidding && cell),
          ),
        ),
      );
    fill(find("#scores tbody"), ...rows);
  };
  feed.watch(whenChanged(inputs, draw));
}

/**
 * @param {Feed} feed
 * @param {number} company
 */
function markOf({ hall, bidding, isOver }, company) {
  if (bidding?.out.includes(company)) return outMark();
  const { holder, people } = hall.companies[company];
  const waiting = hall.status === "QUEUED" ? "joined" : bidding?.people[company]?.toLowerCase();
  const word = { BOT: "bot", NOBODY: "free", PERSON: isOver ? undefined : waiting }[holder];
  return word && element("span", { class: `attention ${word}` }, word === "joined" ? `${people} joined` : word);
}
