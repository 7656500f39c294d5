"""Run this with: python3 -m unittest"""

import unittest
from pathlib import Path

from bot import turn
from rectangularia_practice import position


class BotTest(unittest.TestCase):
    def test_its_bid_is_legal_and_pays(self) -> None:
        # Any record will do: one from play --save, or from a game's page.
        game = position(Path(__file__).with_name("game.jsonl"), 30)
        bid = turn(game)

        assert bid is not None, "it passed"
        self.assertIsNone(game.why_illegal(bid.lot, bid.amount))
        (gain,) = game.gains([bid.lot]).values()
        self.assertGreater(game.rules.years * gain, bid.amount)
