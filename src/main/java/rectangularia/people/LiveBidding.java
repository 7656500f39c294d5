package rectangularia.people;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.Result;
import rectangularia.revenue.Ownership;
import rectangularia.support.BadInputException;

/**
 * Where people's requests meet the game's thread. It outlives a match, so orders stand when the game goes on from its
 * record with another bot. It keeps a state of its own, which any thread may read under its lock.
 */
public final class LiveBidding {
    private static final long CHECK_MILLIS = 50;
    private static final int BIDS_SHOWN = 5;

    private final LongSupplier clock;
    private final Map<Integer, Person> people = new HashMap<>();
    private final Countdown countdown = new Countdown();
    private final Appraiser appraiser = new Appraiser();

    private @Nullable GameState state;
    private List<Result> ranking = List.of();
    private List<Integer> owners = List.of();
    private int pastLeft;

    /** The auction that people have been shown, which the events of the past do not change. */
    private int auction;

    private boolean paused;
    private boolean botsReady;
    private boolean closing;

    /** Those who have a turn to come, while the game waits for an order. */
    private @Nullable List<Integer> turnsLeft;

    private long orders;
    private long waitedMillis;

    /** @param clock in milliseconds, and never set back */
    public LiveBidding(LongSupplier clock) {
        this.clock = clock;
    }

    /** Says which companies have a person. Those who lose their seat lose their order. */
    public synchronized void seat(Set<Integer> companies) {
        people.keySet().retainAll(companies);
        companies.forEach(company -> people.computeIfAbsent(company, seated -> new Person(clock.getAsLong())));
    }

    public synchronized void see(Set<Integer> connected) {
        people.forEach((company, person) -> person.see(connected.contains(company), clock.getAsLong()));
        advance();
    }

    public synchronized void setPace(Duration length, boolean isPaused) {
        countdown.setLength(length.toMillis());
        paused = isPaused;
        advance();
        notifyAll();
    }

    /**
     * Replaces a person's order, or with null withdraws it. Bids that were made stand.
     *
     * @throws BadInputException saying why not
     */
    public synchronized void order(int company, int inAuction, @Nullable Order order) {
        Person person = personIn(company, inAuction);
        if (order != null) {
            refuseIf(order.objection(viewOf(company)));
            if (!isAsked(company) && !Agent.holdsLead(viewOf(company), order.lot())) {
                throw new BadInputException("You lead, so you can choose another lot only if somebody outbids you.");
            }
            // Only a game that was cut off in a round of passes goes on from there.
            if (turnsLeft != null && !turnsLeft.contains(company)) {
                throw new BadInputException("You have had your turn. You get another if somebody bids.");
            }
        }
        person.order(order);
        orders++;
        notifyAll();
    }

    public synchronized void sayDone(int company, int inAuction, boolean done) {
        personIn(company, inAuction).sayDone(done);
        notifyAll();
    }

    /** For that company's eyes only. */
    public synchronized Optional<Order> orderOf(int company) {
        return Optional.ofNullable(people.get(company)).map(Person::order);
    }

    /** @throws BadInputException if the company cannot have the lot */
    public Quote quote(int company, Lot lot, boolean withWorth) {
        GameView game;
        Ownership ownership;
        Quote prices;
        synchronized (this) {
            game = viewOf(company);
            refuseIf(Order.whyNotFor(game, lot));
            ownership = game.ownership();
            prices = new Quote(game.minimumBid(lot), Agent.priceOfLead(game, lot), null);
        }
        return withWorth
                ? new Quote(
                        prices.minimum(),
                        prices.toLead(),
                        game.rules().years() * appraiser.annualGain(game.revenueModel(), ownership, company, lot))
                : prices;
    }

    /** Empty while the bots get ready and hear the past. */
    public synchronized Optional<BiddingView> view() {
        if (!isLive()) {
            return Optional.empty();
        }
        long now = advance();
        GameView game = viewOf(0);
        Map<Integer, Attention> attention = new TreeMap<>();
        people.forEach((company, person) -> attention.put(company, person.attention(now)));
        return Optional.of(new BiddingView(
                auction,
                game.start().budget(),
                owners,
                ranking,
                game.awards().isEmpty() ? null : game.awards().get(game.awards().size() - 1),
                bestBids(game),
                game.bidCount(),
                IntStream.range(0, game.companies())
                        .filter(company -> !game.isInGame(company))
                        .boxed()
                        .toList(),
                attention,
                countdown.isRunning() && countdown.left() > 0 ? Long.valueOf(now + countdown.left()) : null,
                countdown.isRunning() ? 0 : countdown.left()));
    }

    private static List<Event.Bid> bestBids(GameView game) {
        Stream<Event.Bid> byPrice = game.standingBids().stream()
                .sorted(Comparator.comparingDouble(bid -> -bid.amount() / game.km(bid.lot())));
        return Stream.concat(game.leader().stream(), byPrice)
                .distinct()
                .limit(BIDS_SHOWN)
                .toList();
    }

    /** How long the game has stood still for people. */
    public synchronized Duration waited() {
        return Duration.ofMillis(waitedMillis);
    }

    /** A match is about to tell so many events of the past. */
    synchronized void begin(int pastEvents) {
        state = null;
        pastLeft = pastEvents;
        botsReady = false;
        closing = false;
        advance();
    }

    void on(Event event, GameState played) {
        // Priced outside the lock, and only once, since whoever stores the game asks for the same.
        boolean repriced = event instanceof Event.Start || event instanceof Event.Award;
        hear(event, repriced ? played.results() : null);
    }

    private synchronized void hear(Event event, @Nullable List<Result> results) {
        GameState game = event instanceof Event.Start start ? new GameState(start) : Objects.requireNonNull(state);
        state = game;
        game.apply(event);
        pastLeft = Math.max(0, pastLeft - 1);
        if (results != null) {
            ranking = results;
            owners = Arrays.stream(game.ownership().toArray()).boxed().toList();
        }
        if (!isLive()) {
            return;
        }
        advance();
        GameView view = viewOf(0);
        boolean opened = view.auctionNumber() != auction;
        if (opened) {
            countdown.open(auction == 0);
            auction = view.auctionNumber();
            people.forEach((company, person) ->
                    person.nextAuction(!viewOf(company).legalLots().isEmpty()));
        }
        if (view.leader().filter(leader -> opened || isSame(event, leader)).isPresent()) {
            countdown.leadChanged();
        }
        closing &= !opened && !(event instanceof Event.Bid);
    }

    private static boolean isSame(Event event, Event.Bid leader) {
        return event instanceof Event.Bid bid && bid.lot().equals(leader.lot());
    }

    /** Gives a count for {@link #awaitOrder}. */
    synchronized long awaitUnpaused() {
        botsReady = true;
        while (paused) {
            doze();
        }
        return orders;
    }

    synchronized Optional<Move> bidOf(int company) {
        return orderOf(company)
                .filter(order -> isAsked(company))
                .flatMap(order -> Agent.bidFor(order, viewOf(company)));
    }

    private boolean isAsked(int company) {
        return Objects.requireNonNull(state).auctioneer().asks(company);
    }

    /** True once there is an order since the count was seen. False once the auction may close, after which none is taken. */
    synchronized boolean awaitOrder(long seen, List<Integer> turns) {
        turnsLeft = turns;
        try {
            while (orders == seen) {
                long now = advance();
                List<Attention> all = people.values().stream()
                        .map(person -> person.attention(now))
                        .toList();
                if (countdown.isOver(all.contains(Attention.DONE) && !all.contains(Attention.THINKING))) {
                    closing = true;
                    return false;
                }
                doze();
            }
            return true;
        } finally {
            turnsLeft = null;
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers loop.
    private void doze() {
        long began = clock.getAsLong();
        try {
            wait(CHECK_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The game was stopped");
        }
        waitedMillis += clock.getAsLong() - began;
    }

    /** With nobody connected there is nobody to keep waiting, and a lost network must not lose the class its game. */
    private long advance() {
        long now = clock.getAsLong();
        countdown.advance(now, botsReady && !paused && people.values().stream().anyMatch(Person::isConnected));
        return now;
    }

    private boolean isLive() {
        return state != null && pastLeft == 0 && state.auctionNumber() > 0;
    }

    private GameView viewOf(int company) {
        if (state == null || !isLive()) {
            throw new BadInputException("The bidding is not open yet.");
        }
        return state.viewFor(company, 0);
    }

    private Person personIn(int company, int inAuction) {
        if (inAuction != viewOf(company).auctionNumber() || closing) {
            throw new BadInputException("Too late: that auction has closed.");
        }
        return Optional.ofNullable(people.get(company))
                .orElseThrow(() -> new BadInputException("You have no seat in this game."));
    }

    private static void refuseIf(Optional<String> objection) {
        if (objection.isPresent()) {
            throw new BadInputException(objection.get());
        }
    }
}
