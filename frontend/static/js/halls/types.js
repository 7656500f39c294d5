// The frames of a game with people. HallScreen and HallView on the server describe them.

/** @import { Award, Bid, Game, Result } from "../viewer/types.js" */

/** @typedef {{ label: string, colour: number, holder: "BOT" | "PERSON" | "NOBODY" }} HallCompany */
/** @typedef {{ lot: number[], limit: number }} Order */
/** @typedef {{ minimum: number, toLead: number, worth?: number | null }} Quote */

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
 * @property {Record<number, "THINKING" | "DONE" | "AWAY">} people
 * @property {number | null} closesAt
 * @property {number} heldMillis
 */

/**
 * @typedef {object} Hall
 * @property {Game["status"]} status
 * @property {{ countdownSeconds: number, hints: boolean, paused: boolean }} options
 * @property {boolean} fixedSeats
 * @property {HallCompany[]} companies
 * @property {Bidding | null} bidding
 */

/** @typedef {{ now: number, hall: Hall, you: { company: number, order: Order | null } | null }} Frame */

export {};
