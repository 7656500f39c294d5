"""Takes the lead on the first lot that it can have for little more than the minimum.

What it prints is its log.
"""

from __future__ import annotations

from rectangularia import Bid, Game, play


def turn(game: Game) -> Bid | None:
    """Returns a bid, or None to pass."""
    if game.is_leading:
        return None
    for lot in game.legal_lots():
        limit = min(game.budget_left(), game.minimum_bid(lot) * 6 // 5)
        price = game.least_leading_bid(lot)
        if price <= limit:
            # Raise by a tenth. Two bots that each add the least they can
            # take thousands of bids to settle.
            amount = min(limit, price + price // 10)
            print("I bid", amount, "for", game.name(lot))
            return Bid(lot, amount, "it looks cheap")
    return None


if __name__ == "__main__":
    play(turn)
