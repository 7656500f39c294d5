import { sitePath } from "../common/api.js";
import { badge, colourClasses } from "../common/colours.js";
import { element } from "../common/dom.js";
import { playerLabel } from "../tournaments/report.js";

/** @import { Report } from "../tournaments/report.js" */
/** @import { PlayerCard, Trait } from "./types.js" */

/** @param {Trait} trait */
const traitItem = ({ habit, title, sentence, example }) =>
  element(
    "li",
    { "data-habit": habit ?? undefined },
    element("b", {}, `${title}. `),
    `${sentence} `,
    example &&
      element(
        "a",
        { href: sitePath(`/games/${example.game}?at=${example.at}&company=${example.company}`) },
        `Game ${example.number}`,
      ),
  );

/**
 * @param {PlayerCard} card
 * @param {Report} report
 * @param {number} player its number in the report
 * @param {{ round: string, of: number }} [earlier] the round that the card is from, if another, and its players
 */
export function playerCard({ place, traits }, report, player, earlier) {
  const colour = report.colours[player];
  const standing = `place ${place} of ${earlier?.of ?? report.players.length}`;
  return element(
    "article",
    { class: `card player-card ${colourClasses(colour)}${earlier ? " earlier" : ""}` },
    element(
      "h4",
      {},
      earlier ? element("span", {}, `Before, in ${earlier.round}`) : badge(playerLabel(report, player), colour),
      element("small", {}, standing),
    ),
    element("ul", {}, ...traits.map(traitItem)),
  );
}
