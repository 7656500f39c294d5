"""Write a bot for Rectangularia as one function. It needs Python 3.9 or later, and nothing else.

    from rectangularia import Bid, Game, play

    def turn(game: Game):
        lots = game.legal_lots()
        if lots and game.leader is None:
            return Bid(lots[0], game.minimum_bid(lots[0]))
        return None  # a pass

    if __name__ == "__main__":
        play(turn)

Towns, links and companies are numbered from 0, and money is in lira. In a game, whatever the program prints after it
has imported this module goes to the bot's log. To test or tune a bot, see rectangularia_practice.
"""

from __future__ import annotations

import heapq
import itertools
import json
import math
import operator
import os
import sys
import traceback
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, BinaryIO, NamedTuple, TypeVar, Union

__all__ = ["STATE", "Award", "Bid", "Game", "Link", "Lot", "RailMap", "Revenue", "Rules", "StandingBid", "Town", "play"]

STATE = -1
"""The owner of every unsold link."""

Lot = tuple[int, ...]
"""What a bid is for: one link, as in (3,), or two that meet, as in (3, 7)."""

_Links = Union[int, Iterable[int]]
_Message = dict[str, Any]
_Value = TypeVar("_Value", bool, int, float, str)

# These must match the constants of the Java referee and auctioneer.
_TIE = 1e-12
_BRISK_STEP = 1.01
_ROUNDING = 1e-15
_OUT_OF_REACH = 10**18
_CHANGES_IN_A_QUESTION = 10_000

# A game sets this for its bots. Any other program keeps its standard output until it calls play.
_HOSTED = "RECTANGULARIA_BOT" in os.environ
# operator.index lets NumPy's integers be written as JSON.
_JSON = json.JSONEncoder(separators=(",", ":"), default=operator.index)

_PARAMS_REPORTED = 20
_KINDS: dict[type, tuple[str, Callable[[str], Any]]] = {
    bool: ("true or false", lambda text: {"true": True, "false": False}[text.lower()]),
    int: ("a whole number", int),
    float: ("a number", float),
    str: ("text", str),
}


class _BidFields(NamedTuple):
    lot: _Links
    amount: int
    note: str | None = None


class Bid(_BidFields):
    """What a turn returns in order to bid. The amount is whole lira. Spectators see the note, and rivals do not."""

    _made_at = ""

    def __new__(cls, lot: _Links, amount: int, note: str | None = None) -> Bid:
        bid = tuple.__new__(cls, (lot, amount, note))
        # A fractional amount is an error only if the bid is played, so just note the line for that message.
        if _is_fractional(amount):
            caller = sys._getframe(1)
            bid._made_at = f" ({os.path.basename(caller.f_code.co_filename)}:{caller.f_lineno})"
        return bid


class StandingBid(NamedTuple):
    """The highest bid on a lot in this auction."""

    company: int
    lot: Lot
    amount: int


class Award(NamedTuple):
    """A sale. It is capped if the limit on bids closed its auction."""

    company: int
    lot: Lot
    amount: int
    capped: bool


class Result(NamedTuple):
    """How a company did, as in game.results[game.me].profit. Equal profits share a rank, and 1 is the best."""

    company: int
    annual_revenue: float
    spent: int
    profit: float
    rank: int


class Town(NamedTuple):
    """A point of the country, in km. As on a screen, y grows downwards."""

    name: str
    x: float
    y: float


class Link(NamedTuple):
    """A straight track between the towns numbered a and b."""

    a: int
    b: int
    km: float


@dataclass(frozen=True)
class Rules:
    """The options of the game. A limit of 0 is no limit."""

    switch_penalty: float
    increment: int
    years: int
    budget: str
    max_bids_per_auction: int
    turn_seconds: float
    ready_seconds: float
    game_seconds: float


@dataclass(frozen=True)
class Revenue:
    """One year's earnings under one ownership, as in game.revenue().by_company[game.me]."""

    by_company: tuple[float, ...]
    by_link: tuple[float, ...]
    passengers: tuple[float, ...]
    """How many people use each link in a year."""
    of_state: float


class RailMap:
    """The towns, the links between them and their travellers."""

    def __init__(self, data: _Message) -> None:
        self.name: str = data["name"]
        self.towns = tuple(Town(town["name"], float(town["x"]), float(town["y"])) for town in data["towns"])
        self.links = tuple(Link(a, b, self._straight_km(a, b)) for a, b in data["links"])
        self._transit: list[list[Any]] = data["transit"]
        self._rail_km: dict[int, list[float]] = {}
        self._links_at: list[list[int]] = [[] for _ in self.towns]
        for number, link in enumerate(self.links):
            self._links_at[link.a].append(number)
            self._links_at[link.b].append(number)

    def _straight_km(self, a: int, b: int) -> float:
        # Not math.dist, whose last bit can differ from the referee's.
        dx, dy = self.towns[a].x - self.towns[b].x, self.towns[a].y - self.towns[b].y
        return math.sqrt(dx * dx + dy * dy)

    @cached_property
    def transit(self) -> dict[tuple[int, int], float]:
        """The travellers in a year for each pair of towns that has any, with the lower town first."""
        return {(a, b): travellers for a, b, travellers in self._transit}

    def travellers(self, a: int, b: int) -> float:
        """How many people travel between two towns in a year, in both directions together."""
        return self.transit.get((min(a, b), max(a, b)), 0)

    def links_at(self, town: int) -> tuple[int, ...]:
        """The links that end in the town."""
        return tuple(self._links_at[town])

    def parallels(self, link: int) -> tuple[int, ...]:
        """Every link between this link's two towns, itself included."""
        a, b, _ = self.links[link]
        return tuple(other for other in self._links_at[a] if b in self.links[other][:2])

    def rail_km(self, a: int, b: int) -> float:
        """The km of the shortest rail path between two towns, which is also the fare. Infinite if there is none."""
        if a not in self._rail_km:
            distances = [math.inf] * len(self.towns)
            frontier = [(0.0, a)]
            while frontier:
                km, town = heapq.heappop(frontier)
                if distances[town] == math.inf:
                    distances[town] = km
                    for link in (self.links[number] for number in self._links_at[town]):
                        heapq.heappush(frontier, (km + link.km, link.b if link.a == town else link.a))
            self._rail_km[a] = distances
        return self._rail_km[a][b]

    @cached_property
    def annual_fares(self) -> float:
        """What all travellers pay in a year, whoever owns the links."""
        fares = (travellers * self.rail_km(a, b) for a, b, travellers in self._transit)
        return math.fsum(fare for fare in fares if math.isfinite(fare))


class _Start(dict[str, Any]):
    """A start event with parameters. If a bot takes them from here, they all count as read."""

    on_params: Callable[[], None]

    def __getitem__(self, key: str) -> Any:
        if key == "params":
            self.on_params()
        return super().__getitem__(key)

    def get(self, key: str, default: Any = None) -> Any:
        return self[key] if key in self else default


class Game:
    """The game as your company sees it, always up to date. Read its attributes, and do not change them.

    Wherever a method takes a lot, a link's number or a list of links in any order will do as well.
    """

    def __init__(
        self, start: _Message, ask: Callable[[_Message], _Message], tell: Callable[[_Message], None] | None = None
    ) -> None:
        rules = start["rules"]
        self._params: dict[str, str] = start.get("params", {})
        if self._params:
            start = _Start(start)
            start.on_params = lambda: self._report(*self._params)
        self.start = start
        """The start event, as the protocol gives it."""
        self.me: int = start["you"]
        """Your company's number."""
        self.seed: int = start["seed"]
        """Your bot's own seed. Use random.Random(game.seed), and the game can be repeated."""
        self.companies: tuple[str, ...] = tuple(start["companies"])
        """The names of the companies, by number."""
        self.map = RailMap(start["map"])
        self.rules = Rules(
            rules["switchPenalty"],
            rules["increment"],
            rules["years"],
            rules["budget"],
            rules["maxBidsPerAuction"],
            rules["turnSeconds"],
            rules["readySeconds"],
            rules.get("gameSeconds", 0),
        )
        self.seconds_left: float = self.rules.game_seconds or math.inf
        """The seconds in your time bank when this turn began. Infinite if the game has no bank."""
        self.events: list[_Message] = []
        """The events since your last turn, as the protocol gives them."""
        self.auction_number = 0
        """The auction's number: from 1, and 0 while getting ready. Owners and budgets change only when this does."""
        self.awards: tuple[Award, ...] = ()
        """The sales so far, oldest first."""
        self.owners: tuple[int, ...] = (STATE,) * len(self.map.links)
        """Who owns each link: a company's number, or STATE."""
        self.leader: StandingBid | None = None
        """The bid with the highest price per km, or None before the first bid. Of tied bids, it is the earliest."""
        self.leading_price_per_km = 0.0
        """The price per km to beat, or 0 before the first bid."""
        self.bid_count = 0
        """How many bids this auction has had."""
        self.results: tuple[Result, ...] = ()
        """How each company did, by number. It is empty until the game is over."""

        self._ask = ask
        self._tell = tell or (lambda message: None)
        self._params_read: set[str] = set()
        self._brisk_after: float = rules.get("briskAfter", math.inf)
        self._minimums: list[int] = start["minimumBids"]
        self._spent = [0] * len(self.companies)
        self._barred: list[set[int]] = [set() for _ in self.companies]
        self._in_game = set(range(len(self.companies)))
        self._in_auction: set[int] = set()
        self._highest: dict[Lot, StandingBid] = {}
        self._revenue: Revenue | None = None
        self._if_owned: dict[int, dict[Lot, tuple[float, ...]]] = {}

    def param(self, name: str, default: _Value) -> _Value:
        """A value from the command line, as in -p mybot@share=0.6, or the default if there is none.

        share = game.param("share", 0.5)

        The result has the default's type, so write 1.0, not 1, if fractions may come. A value of another type raises
        a ValueError. A server gives no parameters, so make the default your best value.
        """
        if not isinstance(default, (int, float, str)):
            raise TypeError(f"a parameter's default is a bool, an int, a float or a str, not {default!r}")
        if name in self._params or (self._params and len(self._params_read) < _PARAMS_REPORTED):
            self._report(name)
        if name not in self._params:
            return default
        text = self._params[name]
        kind, parse = next(_KINDS[each] for each in _KINDS if isinstance(default, each))
        try:
            value: _Value = parse(text)
            if not isinstance(value, float) or math.isfinite(value):
                return value
        except (KeyError, ValueError):
            pass
        problem = f'the parameter {name} must be {kind} like its default, {default}, not "{text}"'
        self._tell({"type": "params", "read": [name], "problem": problem})
        raise ValueError(problem)

    def _report(self, *names: str) -> None:
        if not self._params_read.issuperset(names):
            self._params_read.update(names)
            self._tell({"type": "params", "read": names})

    # Who is playing, and their money

    def is_in_game(self, company: int) -> bool:
        return company in self._in_game

    def is_in_auction(self, company: int) -> bool:
        """Whether the company still takes turns in this auction. A foul puts it out, but a pass does not."""
        return company in self._in_auction

    def spent(self, company: int | None = None) -> int:
        """What the company has paid for links so far. The default is your own company."""
        return self._spent[self.me if company is None else company]

    def budget_left(self, company: int | None = None) -> int:
        """The most that the company can bid: its budget, less what it has paid. The default is your own company."""
        return int(self.start["budget"]) - self.spent(company)

    # What is for sale

    def lots_for_sale(self) -> list[Lot]:
        """Every unsold link, then every unsold pair, whoever may bid on them."""
        return list(self._for_sale)

    def legal_lots(self) -> list[Lot]:
        """The lots on which you can make a legal bid right now."""
        budget, barred, highest = self.budget_left(), self._barred[self.me], self._highest
        return [
            lot
            for lot, minimum in self._for_sale.items()
            if barred.isdisjoint(lot) and (self.least_legal_bid(lot) if lot in highest else minimum) <= budget
        ]

    def may_own(self, lot: _Links, company: int | None = None) -> bool:
        """False if the company, by default yours, owns a link parallel to one of the lot's links."""
        return self._barred[self.me if company is None else company].isdisjoint(_lot(lot))

    def km(self, lot: _Links) -> float:
        return sum([self.map.links[link].km for link in _lot(lot)])

    def name(self, lot: _Links) -> str:
        """The lot by its towns, such as "A-B + B-C"."""
        towns, links = self.map.towns, self.map.links
        return " + ".join(f"{towns[links[link].a].name}-{towns[links[link].b].name}" for link in _lot(lot))

    @cached_property
    def _for_sale(self) -> dict[Lot, int]:
        """Each lot with its minimum, in the referee's order."""
        lots: list[Lot] = [(link,) for link in range(len(self.owners))]
        for town in range(len(self.map.towns)):
            lots += filter(self._meet_once, itertools.combinations(self.map.links_at(town), 2))
        return {lot: self.minimum_bid(lot) for lot in lots if all(self.owners[link] == STATE for link in lot)}

    def _meet_once(self, pair: Lot) -> bool:
        return len({*self.map.links[pair[0]][:2], *self.map.links[pair[1]][:2]}) == 3

    # Prices

    def minimum_bid(self, lot: _Links) -> int:
        """The lot's minimum under the rules, whatever has been bid."""
        return sum([self._minimums[link] for link in _lot(lot)])

    def least_legal_bid(self, lot: _Links) -> int:
        """The lot's minimum, or the increment above its highest bid. It may be more than your budget."""
        lot = _lot(lot)
        highest = self._highest.get(lot)
        return self.minimum_bid(lot) if highest is None else highest.amount + self.rules.increment

    def least_leading_bid(self, lot: _Links) -> int:
        """The least legal bid that puts the lot in the lead, without a tie. It may be more than your budget.

        In a brisk auction it includes the 1% step.
        """
        lot = _lot(lot)
        legal = self.least_legal_bid(lot)
        if self.leader is None:
            return legal
        km = self.km(lot)
        estimate = self.leading_price_per_km * km / (1 - _TIE)
        step = _BRISK_STEP if self.is_brisk else 1
        if estimate * step >= _OUT_OF_REACH:
            return max(legal, _OUT_OF_REACH)
        amount = int(estimate - 4 * math.ulp(estimate))
        while not _beats(amount / km, self.leading_price_per_km):
            amount += 1
        return max(legal, amount, math.ceil(self.leading_price_per_km * km * step * (1 - _ROUNDING)))

    def why_illegal(self, lot: _Links, amount: int) -> str | None:
        """The referee's objection to this bid, or None if the bid is legal."""
        lot = _lot(lot)
        if len(lot) not in (1, 2) or len(set(lot)) < len(lot):
            return f"a lot is one link or two different links, not {list(lot)}"
        for link in lot:
            if not 0 <= link < len(self.owners):
                return f"there is no link {link}; links run from 0 to {len(self.owners) - 1}"
        for link in lot:
            if self.owners[link] != STATE:
                return f"{self.name(link)} is already sold"
        if len(lot) == 2 and not self._meet_once(lot):
            return f"{self.name(lot)} is not a lot: the links of a pair must share exactly one town"
        for link in lot:
            if not self.may_own(link):
                return f"the company already owns a link parallel to {self.name(link)}"
        if amount % 1 != 0:
            return f"an amount is whole lira within the budget, not {amount}"
        if amount < self.least_legal_bid(lot):
            basis = f"{self.rules.increment:,} above its highest bid" if lot in self._highest else "its minimum"
            return f"{self.name(lot)} needs at least {self.least_legal_bid(lot):,} ({basis}), not {amount:,}"
        if amount > self.budget_left():
            return f"{amount:,} for {self.name(lot)} is more than the {self.budget_left():,} left in the budget"
        return None

    # This auction

    @property
    def is_brisk(self) -> bool:
        """Whether this auction is brisk by now: the leader is not asked, and a new lead must be 1% higher per km."""
        return self.bid_count >= self._brisk_after

    @property
    def is_leading(self) -> bool:
        """Whether the leader's bid is yours."""
        return self.leader is not None and self.leader.company == self.me

    @property
    def standing_bids(self) -> list[StandingBid]:
        """The highest bid on each lot that has one in this auction."""
        return list(self._highest.values())

    def highest_bid(self, lot: _Links) -> StandingBid | None:
        return self._highest.get(_lot(lot))

    # Revenue. The game works it out, and the time counts as your bot's.

    def revenue(self, owners: Sequence[int] | None = None) -> Revenue:
        """A year's revenue if the game ended now, or with other owners, such as game.owners_with(game.me, lot)."""
        if owners is not None:
            return _revenue(self._price(owners), owners)
        if self._revenue is None:
            self._revenue = self.revenue(self.owners)
        return self._revenue

    def owners_with(self, company: int, links: _Links) -> list[int]:
        """A copy of the owners in which the links belong to the company."""
        owners = list(self.owners)
        for link in _lot(links):
            owners[link] = company
        return owners

    def gains(self, lots: Iterable[_Links]) -> dict[Lot, float]:
        """What each lot alone would add to your revenue in a year, once travellers have changed their routes.

        gains = game.gains(game.legal_lots())
        best = max(gains, key=lambda lot: gains[lot], default=None)
        """
        after = self.if_owned(self.me, lots)
        before = self.revenue().by_company[self.me]
        return {lot: by_company[self.me] - before for lot, by_company in after.items()}

    def if_owned(
        self, company: int, lots: Iterable[_Links], owners: Sequence[int] | None = None
    ) -> dict[Lot, tuple[float, ...]]:
        """For each lot alone, every company's revenue in a year if that lot were this company's.

        One call for many lots is much faster than revenue() for each. The other links keep their current owners, unless
        you give others. Results for the current owners are remembered until the next sale.
        """
        wanted = [_lot(lot) for lot in lots]
        known = self._if_owned.setdefault(company, {}) if owners is None else {}
        unknown = [lot for lot in dict.fromkeys(wanted) if lot not in known]
        for first in range(0, len(unknown), _CHANGES_IN_A_QUESTION):
            batch = unknown[first : first + _CHANGES_IN_A_QUESTION]
            changes = [{"owner": company, "links": lot} for lot in batch]
            answer = self._price(self.owners if owners is None else owners, changes=changes)
            known.update((lot, tuple(change["byCompany"])) for lot, change in zip(batch, answer["changes"]))
            if owners is None and self._revenue is None:
                self._revenue = _revenue(answer, self.owners)
        return {lot: known[lot] for lot in wanted}

    def _price(self, owners: Sequence[int], **more: Any) -> _Message:
        answer = self._ask({"type": "price", "owners": list(owners), **more})
        if answer["type"] != "revenue":
            raise ValueError(answer["detail"])
        return answer

    # Following the events

    def _follow(self, message: _Message) -> None:
        """Takes in a turn or the end."""
        if message["type"] == "turn":
            self.seconds_left = message.get("secondsLeft", math.inf)
        else:
            self.results = tuple(
                Result(each["company"], each["annualRevenue"], each["spent"], each["profit"], each["rank"])
                for each in message["results"]
            )
        self.events = message.get("events", [])
        for event in self.events:
            if event["type"] == "bid":
                self._enter(StandingBid(event["company"], tuple(event["links"]), event["amount"]))
            elif event["type"] == "auction":
                self.auction_number = event["number"]
                self._in_auction = set(event["order"])
            elif event["type"] == "award":
                self._sell(Award(event["company"], tuple(event["links"]), event["amount"], event["capped"]))
            elif event["type"] == "foul":
                self._in_auction.discard(event["company"])
                if event["out"] == "game":
                    self._in_game.discard(event["company"])

    def _enter(self, bid: StandingBid) -> None:
        self._highest[bid.lot] = bid
        self.bid_count += 1
        per_km = bid.amount / self.km(bid.lot)
        if self.leader is None or _beats(per_km, self.leading_price_per_km) or bid.lot == self.leader.lot:
            self.leader = bid
        self.leading_price_per_km = max(self.leading_price_per_km, per_km)

    def _sell(self, award: Award) -> None:
        self.awards += (award,)
        self._spent[award.company] += award.amount
        self.owners = tuple(self.owners_with(award.company, award.lot))
        for link in award.lot:
            self._barred[award.company].update(self.map.parallels(link))
        for lot in [lot for lot in self._for_sale if lot[0] in award.lot or lot[-1] in award.lot]:
            del self._for_sale[lot]
        self._highest, self.leader, self.leading_price_per_km, self.bid_count = {}, None, 0.0, 0
        self._revenue, self._if_owned = None, {}


def play(
    turn: Callable[[Game], Bid | None],
    get_ready: Callable[[Game], None] | None = None,
    game_over: Callable[[Game], None] | None = None,
) -> None:
    """Plays one game. Call it as the last line of your bot.

    turn is called on each of your turns, and returns a Bid, or None to pass. If it raises an exception, you sit out the
    rest of that auction and the traceback goes to the log. get_ready is called once, with the longer time limit.
    game_over is called after the last award, and has one second to finish. It cannot ask for revenue:

    play(turn, game_over=lambda game: print("I came", game.results[game.me].rank))
    """
    caller = sys._getframe(1)
    if not _HOSTED and caller.f_code.co_name == "<module>" and caller.f_globals.get("__name__") != "__main__":
        return  # A test or a script is importing the bot.
    if os.isatty(0) or (not _HOSTED and "ipykernel" in sys.modules):
        sys.exit("A game starts this bot. In its folder, try: java -jar PATH/TO/rectangularia.jar bot check .")
    _replies()
    messages = os.fdopen(os.dup(0), "rb")
    # A stray input() must not consume one of the game's messages.
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)

    def ask(question: _Message) -> _Message:
        if game.results:
            raise RuntimeError("the game is over and answers no questions; game.results has each company's revenue")
        _send(question)
        answer: _Message = json.loads(messages.readline() or sys.exit())
        return answer

    game: Game = Game(json.loads(messages.readline() or sys.exit()), ask, _send)
    try:
        if get_ready is not None:
            get_ready(game)
        if game._params:
            _send({"type": "params", "read": []})
        _send({"type": "ready"} if game_over is None else {"type": "ready", "lastEvents": True})
    except Exception as error:
        _send(_failure(error))
        return
    for line in messages:
        message = json.loads(line)
        if message["type"] == "turn":
            game._follow(message)
            try:
                _send(_reply(turn(game)))
            except Exception as error:
                _send(_failure(error))
        elif message["type"] == "end" and game_over is not None:
            game._follow(message)
            game_over(game)


def _lot(links: _Links) -> Lot:
    try:
        return tuple(sorted(links))  # type: ignore[arg-type]
    except TypeError:
        return (operator.index(links),)  # type: ignore[arg-type]


def _is_fractional(amount: object) -> bool:
    return isinstance(amount, float) and not amount.is_integer()


def _beats(per_km: float, rival: float) -> bool:
    return per_km * (1 - _TIE) > rival


def _revenue(answer: _Message, owners: Sequence[int]) -> Revenue:
    of_state = math.fsum(lira for lira, owner in zip(answer["byLink"], owners) if owner == STATE)
    return Revenue(tuple(answer["byCompany"]), tuple(answer["byLink"]), tuple(answer["passengers"]), of_state)


def _reply(move: object) -> _Message:
    if move is None:
        return {"type": "pass"}
    if not isinstance(move, Bid):
        raise TypeError(f"a turn returns Bid(lot, amount), or None to pass, not {move!r}")
    if _is_fractional(move.amount):
        raise TypeError(f"an amount is whole lira, not {move.amount}; divide with // or use round(){move._made_at}")
    reply = {"type": "bid", "links": _lot(move.lot), "amount": move.amount}
    return reply if move.note is None else {**reply, "note": str(move.note)[:200]}


def _failure(error: Exception) -> _Message:
    """Logs the traceback, and names the innermost line of the bot's own code."""
    trace = error.__traceback__
    traceback.print_exception(type(error), error, trace.tb_next if trace else None, limit=-40)
    folder = os.path.realpath(sys.path[0]) + os.sep
    own = [
        f" ({os.path.basename(frame.filename)}:{frame.lineno})"
        for frame in traceback.extract_tb(trace)
        if frame.filename != __file__ and os.path.realpath(frame.filename).startswith(folder) and frame.line
    ]
    return {"type": "error", "detail": f"{type(error).__name__}: {error}"[:400] + "".join(own[-1:])}


def _encode(message: _Message) -> bytes:
    return _JSON.encode(message).encode() + b"\n"


def _send(message: _Message) -> None:
    sys.stderr.flush()
    _replies().write(_encode(message))
    _replies().flush()


@cache
def _replies() -> BinaryIO:
    """Reserves standard output for replies. Even what a C library or a child process prints goes to the log."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return replies


if _HOSTED:
    _replies()
