// The frames of a game with people. HallFrames and HallView on the server describe them.

/** @import { Award, Bid, Game, Result } from "../viewer/types.js" */

/** @typedef {{ label: string, colour: number, holder: "BOT" | "PERSON" | "NOBODY", people: number }} HallCompany */
/** @typedef {"THINKING" | "DONE" | "AWAY"} Attention */
/** @typedef {{ lot: number[], limit: number }} Order */

/**
 * @typedef {object} Bidding
 * @property {number} auction
 * @property {number} budget
 * @property {number[]} owners
 * @property {Result[]} ranking
 * @property {Award | null} lastSale
 * @property {Bid[]} bids the leader first
 * @property {number} bidCount
 * @property {number[]} out
 * @property {Record<number, Attention>} people by company
 * @property {number | null} closesAt
 * @property {number} heldMillis
 * @property {boolean} askingToEnd whether everyone is done with no bid made
 * @property {"SOLD_OUT" | "AGREED" | "TIME_UP" | "NOBODY_COULD_BID" | null} ended
 */

/**
 * @typedef {object} Hall
 * @property {Game["status"]} status
 * @property {{ countdownSeconds: number, hints: boolean, paused: boolean, locked: boolean }} options
 * @property {boolean} fixedSeats
 * @property {HallCompany[]} companies
 * @property {number} joined
 * @property {number} peopleVersion changes whenever the host's list of people does
 * @property {Award[]} pastSales those that a branch begins with, while it waits to start
 * @property {Bidding | null} bidding
 */

/**
 * @typedef {object} OwnSeat
 * @property {number} company
 * @property {Order | null} order
 * @property {string} name
 * @property {string[]} teammates
 * @property {string | null} setBy who last set or withdrew the order in this auction
 * @property {Attention} attention of this player, not of the whole company
 * @property {number} teammatesDone
 * @property {boolean} agreedToEnd
 */

/** @typedef {{ now: number, hall: Hall, you: OwnSeat | null }} Frame */

export {};
