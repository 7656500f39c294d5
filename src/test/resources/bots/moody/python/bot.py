"""Each move depends on its dice, on how often it was asked and on every word that it has heard."""

import random
import zlib

from rectangularia import Bid, play

turns = heard = 0


def get_ready(game):
    random.seed(game.seed)
    print("ready")


def turn(game):
    global turns, heard
    turns += 1
    heard = zlib.crc32(str(game.events).encode(), heard)
    print("asked", turns, "₤")
    if turns == 5:
        raise ValueError("moody")
    lots = game.legal_lots()
    if not lots or random.random() < 0.2:
        return None
    lot = random.choice(lots)
    amount = game.least_legal_bid(lot) + (heard + turns) % 100
    if turns == 9:
        return Bid(lot, -1)
    return Bid(lot, amount, f"turn {turns}") if amount <= game.budget_left() else None


play(turn, get_ready)
