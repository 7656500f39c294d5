"""Prints all that the library says on each turn, for PythonViewTest to compare with GameView."""

import json

from rectangularia import Game, play


def turn(game: Game) -> None:
    companies, links = range(len(game.companies)), range(len(game.map.links))
    odd_lots = [(link, link + step) for link in range(-1, len(links)) for step in (1, 3)]
    view = {
        "legalLots": game.legal_lots(),
        "lots": [
            [lot, game.km(lot), game.minimum_bid(lot), game.least_legal_bid(lot), game.least_leading_bid(lot)]
            + [game.highest_bid(lot), [game.may_own(lot, company) for company in companies]]
            for lot in game.lots_for_sale()
        ],
        "objections": [
            game.why_illegal(lot, amount)
            for lot in odd_lots
            for amount in (0, game.budget_left(), game.budget_left() + 1)
        ],
        "auction": [game.auction_number, game.bid_count, game.leader, game.is_leading, game.is_brisk]
        + [game.leading_price_per_km],
        "standingBids": game.standing_bids,
        "awards": game.awards,
        "owners": game.owners,
        "companies": [
            [game.is_in_game(company), game.is_in_auction(company), game.budget_left(company), game.spent(company)]
            for company in companies
        ],
        "links": [
            [game.name(link), game.map.parallels(link), game.map.links_at(a), game.map.travellers(b, a) * 1.0]
            + [round(game.map.rail_km(0, b))]
            for link, (a, b, _) in enumerate(game.map.links)
        ],
        "annualFares": round(game.map.annual_fares / 1000),
    }
    print(json.dumps(view))


play(turn)
