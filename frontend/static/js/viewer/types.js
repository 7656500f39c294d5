// The shapes that the server sends. docs/api.md describes the events.

/** @typedef {{ type: "bid", company: number, links: number[], amount: number, note?: string, offered?: number }} Bid */
/** @typedef {{ type: "pass", company: number, declined?: { links: number[], amount: number, belowLead: boolean } }} Pass */
/** @typedef {{ type: "award", company: number, links: number[], amount: number, capped: boolean }} Award */
/** @typedef {{ type: "foul", company: number, reason: string, out: "auction" | "game", detail: string }} Foul */
/** @typedef {Bid | Award | Foul | Pass | { type: "auction" } | { type: "end" }} GameEvent */

/** @typedef {{ player: string, version: string, label: string, colour: number }} Company */
/** @typedef {{ company: number, annualRevenue: number, spent: number, profit: number, rank: number }} Result */
/** @typedef {{ cpuSeconds: number, slowestTurnSeconds: number, fouls: number, hasLog: boolean, secondsLeft?: number, bidsRaised: number | null, bidsDeclined: number | null }} Usage */

/**
 * @typedef {object} Game
 * @property {string} id
 * @property {"QUEUED" | "RUNNING" | "FINISHED" | "FAILED" | "CANCELLED"} status
 * @property {string} mapName
 * @property {Company[]} companies
 * @property {{ years: number, switchPenalty: number, gameSeconds?: number, linkSeconds?: number }} rules
 * @property {number} attempt
 * @property {number} events
 * @property {Result[]} results
 * @property {Usage[]} usages
 * @property {string | null} failure
 * @property {string | null} note says so if the staff ended it early or took a bot out
 */

/**
 * An auction's events are those numbered from `from` up to `to`.
 * @typedef {{ number: number, from: number, to: number, bids: number, award: Award | null, revenue: number[] }} Auction
 */
/** @typedef {Auction & { award: Award }} Sale */
/** @typedef {{ bids: number, highest: Bid[], leader: Bid | null }} BidsSoFar */
/** @typedef {{ ranking: Result[], links: number[], passengers: number[] }} Earnings a year's figures */

/**
 * @typedef {object} Journey
 * @property {number} fare
 * @property {number[]} shortestPath
 * @property {number} cost
 * @property {{ owner: number, from: number, to: number, km: number }[]} example
 * @property {{ link: number, owner: number, share: number, lira: number }[]} links
 * @property {number[]} changes
 */
/** @typedef {{ travellers: number, journey: Journey | null, routes: string }} Trip */

export {};
