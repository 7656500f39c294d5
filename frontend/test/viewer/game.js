import { Outline } from "../../static/js/viewer/outline.js";
import { COMPANIES, DRAWING, serve } from "../fixtures.js";

export const bid = (company, links, amount) => ({ type: "bid", company, links, amount });
export const perKm = ({ links, amount }) => amount / links.reduce((sum, link) => sum + DRAWING.links[link].km, 0);
const award = (company, links, amount) => ({ type: "award", company, links, amount });
const foul = (company, out) => ({ type: "foul", company, out });
const pass = (company) => ({ type: "pass", company });

/** A game of three auctions, by event number. Red buys A–B, Blue buys B–C–D, and then nobody bids. */
export const EVENTS = [
  /* 0 */ { type: "start" },
  /* 1 */ { type: "auction" },
  /* 2 */ bid(0, [0], 100),
  /* 3 */ foul(1, "auction"),
  /* 4 */ pass(0),
  /* 5 */ award(0, [0], 100),
  /* 6 */ { type: "auction" },
  /* 7 */ bid(1, [2, 3], 300),
  /* 8 */ foul(0, "game"),
  /* 9 */ pass(1),
  /* 10 */ award(1, [2, 3], 300),
  /* 11 */ { type: "auction" },
  /* 12 */ pass(1),
  /* 13 */ { type: "end" },
];

/** The server's outline of that game. */
export const ANSWER = {
  game: { id: "g", status: "FINISHED", attempt: 1, events: 14, companies: COMPANIES },
  start: { budget: 1000, minimumBids: [] },
  summary: {
    auctions: [
      { number: 1, from: 1, to: 6, award: EVENTS[5], revenue: [20, 0] },
      { number: 2, from: 6, to: 11, award: EVENTS[10], revenue: [20, 50] },
      { number: 3, from: 11, to: 14, award: null, revenue: [20, 50] },
    ],
    fouls: [3, 8].map((at) => ({ at, foul: EVENTS[at] })),
  },
  rankings: [
    { spent: [100, 0], profits: [100, 0], ranks: [1, 2] },
    { spent: [100, 300], profits: [100, 200], ranks: [2, 1] },
    { spent: [100, 300], profits: [100, 200], ranks: [2, 1] },
  ],
};

export function loadOutline(changes = {}) {
  serve(() => ({ ...ANSWER, ...changes }));
  return Outline.load("g");
}
