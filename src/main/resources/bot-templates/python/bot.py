"""Takes the lead on the first link that it can have for little more than the minimum.

Standard output is for replies only. What goes to standard error is the bot's log.
"""

from __future__ import annotations

import json
import math
import sys
from typing import Any

Message = dict[str, Any]


class Game:
    """What the events so far add up to. Towns, links and companies are numbered from 0."""

    def __init__(self, start: Message) -> None:
        self.me: int = start["you"]
        self.budget: int = start["budget"]
        self.increment: int = start["rules"]["increment"]
        self.minimum_bids: list[int] = start["minimumBids"]
        self.links: list[list[int]] = start["map"]["links"]
        places = [(town["x"], town["y"]) for town in start["map"]["towns"]]
        self.km = [math.dist(places[a], places[b]) for a, b in self.links]
        self.owners: list[int | None] = [None] * len(self.links)
        self.my_town_pairs: set[frozenset[int]] = set()
        self.highest_bids: dict[tuple[int, ...], int] = {}
        self.leader: int | None = None
        self.leading_price_per_km = 0.0

    def observe(self, event: Message) -> None:
        if event["type"] == "auction":
            self.highest_bids, self.leader, self.leading_price_per_km = {}, None, 0.0
        elif event["type"] == "bid":
            self.highest_bids[tuple(event["links"])] = event["amount"]
            price_per_km = event["amount"] / sum(self.km[link] for link in event["links"])
            if self.leader is None or price_per_km > self.leading_price_per_km:
                self.leader, self.leading_price_per_km = event["company"], price_per_km
        elif event["type"] == "award":
            for link in event["links"]:
                self.owners[link] = event["company"]
            if event["company"] == self.me:
                self.budget -= event["amount"]
                self.my_town_pairs.update(frozenset(self.links[link]) for link in event["links"])

    def may_buy(self, link: int) -> bool:
        """The link is unsold, and not parallel to one of mine."""
        return self.owners[link] is None and frozenset(self.links[link]) not in self.my_town_pairs

    def least_leading_bid(self, link: int) -> int:
        highest = self.highest_bids.get((link,))
        legal = self.minimum_bids[link] if highest is None else highest + self.increment
        if self.leader is None:
            return legal
        return max(legal, math.ceil(self.leading_price_per_km * self.km[link] * (1 + 1e-11)) + 1)


def turn(game: Game) -> Message:
    if game.leader == game.me:
        return {"type": "pass"}
    for link, minimum in enumerate(game.minimum_bids):
        price = game.least_leading_bid(link)
        if game.may_buy(link) and price <= min(game.budget, 1.2 * minimum):
            print(f"I bid {price} for link {link}", file=sys.stderr)
            return {"type": "bid", "links": [link], "amount": price, "note": "it looks cheap"}
    return {"type": "pass"}


def main() -> None:
    game = Game(json.loads(input()))
    print(json.dumps({"type": "ready"}), flush=True)
    for line in sys.stdin:
        message = json.loads(line)
        if message["type"] == "turn":
            for event in message["events"]:
                game.observe(event)
            print(json.dumps(turn(game)), flush=True)


if __name__ == "__main__":
    main()
