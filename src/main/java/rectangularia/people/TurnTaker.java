package rectangularia.people;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Auctioneer;
import rectangularia.auction.Event;
import rectangularia.auction.GameListener;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Past;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;

/**
 * Takes people's turns in one match, on the game's thread.
 *
 * <p>A pass cannot be taken back, and a round of them closes the auction. So the first person to get a turn after a bid
 * holds that turn open, while the bots later in the order are asked early. People pass only when somebody later in the
 * order is sure to bid, which gives them all another turn, or when the countdown is over.
 */
public final class TurnTaker implements GameListener {
    /** Bots are held back this many bids short of the bid limit, until people have had their countdown. */
    private static final int BIDS_KEPT_FOR_PEOPLE = 500;

    private static final NextBid NOBODY = new NextBid(-1, Move.pass());

    /**
     * @param move the move of a person's agent. A bot's move is kept in its {@link EarlySeat}
     */
    private record NextBid(int company, Move move) {}

    private final LiveBidding bidding;
    private final Map<Integer, EarlySeat> bots = new HashMap<>();
    private @Nullable GameState state;
    private @Nullable NextBid next;
    private boolean hadCountdown;

    public TurnTaker(LiveBidding bidding) {
        this.bidding = bidding;
    }

    /**
     * Creates the match. Its events must be passed to {@link #on}.
     *
     * @param players the bot of each company that has one; the rest are people's
     */
    public Match seat(Past past, Map<Integer, PlayableBot> players) {
        bidding.begin(past.events());
        List<String> names = past.start().companies();
        return new Match(
                past,
                past.start().rules(),
                IntStream.range(0, names.size())
                        .<PlayableBot>mapToObj(
                                company -> new Entrant(company, names.get(company), players.get(company)))
                        .toList());
    }

    @Override
    public void on(Event event, GameState now) {
        state = now;
        if (event instanceof Event.Bid || event instanceof Event.Auction) {
            next = null;
        }
        hadCountdown &= !(event instanceof Event.Auction);
        bidding.on(event, now);
    }

    private Move turnOf(GameView person) {
        if (next == null) {
            next = awaitBid(Objects.requireNonNull(state).turnsLeft(), person);
        }
        return next.company() == person.me() ? next.move() : Move.pass();
    }

    private NextBid awaitBid(List<Integer> turns, GameView game) {
        Auctioneer auctioneer = Objects.requireNonNull(state).auctioneer();
        int limit = game.rules().maxBidsPerAuction();
        boolean holdBots =
                !hadCountdown && limit > 0 && limit - game.bidCount() <= Math.min(BIDS_KEPT_FOR_PEOPLE, limit / 2);
        while (true) {
            long seen = bidding.awaitUnpaused();
            boolean botsMayBid = !holdBots
                    || turns.stream().anyMatch(company -> bidding.bidOf(company).isPresent());
            for (int company : turns) {
                EarlySeat bot = bots.get(company);
                Optional<Move> bid = bidding.bidOf(company);
                if (bot == null ? bid.isPresent() : botsMayBid && bot.willBid(auctioneer)) {
                    return new NextBid(company, bid.orElse(Move.pass()));
                }
            }
            if (!bidding.awaitOrder(seen, turns)) {
                hadCountdown = true;
                return NOBODY;
            }
        }
    }

    private final class Entrant implements PlayableBot {
        private final int company;
        private final String name;
        private final @Nullable PlayableBot bot;

        Entrant(int company, String name, @Nullable PlayableBot bot) {
            this.company = company;
            this.name = name;
            this.bot = bot;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String version() {
            return bot == null ? "" : bot.version();
        }

        @Override
        public Seat takeSeat(Rules rules) {
            if (bot == null) {
                return new PersonSeat(TurnTaker.this::turnOf);
            }
            EarlySeat seat = new EarlySeat(bot.takeSeat(rules));
            bots.put(company, seat);
            return seat;
        }
    }
}
