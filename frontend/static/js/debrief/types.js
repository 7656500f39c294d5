/** @typedef {{ game: string, number: number, at: number, company: number }} Example */
/** @typedef {{ habit: string | null, title: string, sentence: string, example: Example | null }} Trait */
/** @typedef {{ player: string, place: number, traits: Trait[], typical: Record<string, number> }} PlayerCard */
/** @typedef {{ id: string, title: string, unit: "SHARE" | "LIRA_IN_100" | "TIMES" | "STEP" }} Axis */
/** @typedef {{ id: string, number: number, map: number, at: number, why: string }} ShownGame */

/**
 * The server's AuctionReview.
 * @typedef {object} Review
 * @property {number} stateGot
 * @property {number} kept
 * @property {number} largestCompany
 * @property {number} changing
 * @property {number} detouring
 * @property {{ perKm: number | null, overEarnings: number | null }[]} prices
 * @property {string} trend
 */

/**
 * @typedef {object} Debrief
 * @property {number} gamesCovered
 * @property {PlayerCard[]} players
 * @property {Axis[]} axes
 * @property {ShownGame[]} games
 * @property {boolean} chosenByStaff
 * @property {{ sentences: string[] }[]} maps
 * @property {Review} auction
 */

/**
 * @typedef {object} Preparation
 * @property {number} studied
 * @property {number} finished
 * @property {number | null} own
 * @property {{ round: string, tournament: string, player: number } | null} earlier
 */

export {};
