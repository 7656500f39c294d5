"""Adds 10,000 on the leading lot, up to a share of what it earns."""

from rectangularia import Bid, play

KEENNESS = 0.0


def turn(game):
    if game.is_leading:
        return None
    if game.leader is None:
        lots = game.legal_lots()
        return Bid(lots[0], game.minimum_bid(lots[0])) if lots else None
    lot = game.leader.lot
    amount = game.least_legal_bid(lot)
    worth = game.rules.years * sum(game.revenue().by_link[link] for link in lot)
    return Bid(lot, amount) if game.may_own(lot) and amount <= min(game.budget_left(), KEENNESS * worth) else None


play(turn)
