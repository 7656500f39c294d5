package rectangularia.people;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.Result;
import rectangularia.support.BadInputException;

/**
 * Passes people's requests to the game's thread. It outlives a {@code Match}, so orders stand when the game goes on
 * from its record with another bot. It keeps a state of its own, which any thread may read under its lock.
 */
public final class LiveBidding {
    private static final long CHECK_MILLIS = 50;

    /** An auction stays open this long after the last Done, so that a double tap does not reach the next auction. */
    private static final long DOUBLE_TAP_MILLIS = 600;

    /**
     * One moment, as all the screens are to show it.
     *
     * @param seats by person; each is for that person's eyes only
     */
    public record Snapshot(@Nullable BiddingView shared, Map<Integer, SeatView> seats) {}

    private final LongSupplier clock;
    private final Map<Integer, SharedCompany> teams = new HashMap<>();
    private Map<Integer, Integer> companyByPerson = Map.of();
    private final Countdown countdown = new Countdown();
    private final Appraiser appraiser = new Appraiser();

    private @Nullable GameState state;
    private List<Result> ranking = List.of();
    private List<Integer> owners = List.of();
    private int pastLeft;

    /** The auction that people have been shown. Replaying the record after a handover leaves it alone. */
    private int auction;

    private boolean paused;
    private boolean botsReady;
    private boolean closing;

    /** The companies that still have a turn in this round. Null unless the game is waiting for an order. */
    private @Nullable List<Integer> turnsLeft;

    /** When a company last became done, plus {@link #DOUBLE_TAP_MILLIS}. */
    private long doneSettlesAt = Long.MIN_VALUE;

    /** Why the open auction was closed, if it had no bid. */
    private @Nullable EndReason whyNoBid;

    private @Nullable EndReason ended;
    private long orders;
    private long waitedMillis;

    /** @param clock in milliseconds, and never set back */
    public LiveBidding(LongSupplier clock) {
        this.clock = clock;
    }

    /** Says who plays: the company of each person, by the person's number. */
    public synchronized void seat(Map<Integer, Integer> companies) {
        companyByPerson = Map.copyOf(companies);
        Map<Integer, Set<Integer>> members = new HashMap<>();
        companies.forEach((person, company) ->
                members.computeIfAbsent(company, key -> new HashSet<>()).add(person));
        teams.keySet().retainAll(members.keySet());
        members.forEach((company, people) ->
                teams.computeIfAbsent(company, key -> new SharedCompany()).seat(people, clock.getAsLong()));
    }

    /** @param connected the numbers of the people whose phones are connected */
    public synchronized void see(Set<Integer> connected) {
        long now = clock.getAsLong();
        teams.values().forEach(team -> team.see(connected, now));
        advance();
    }

    public synchronized void setPace(Duration length, boolean isPaused) {
        countdown.setLength(length.toMillis());
        paused = isPaused;
        advance();
        notifyAll();
    }

    /**
     * Replaces the order of a person's company, or with null withdraws it. Bids that were made stand.
     *
     * @throws BadInputException saying why not
     */
    public synchronized void order(int person, int inAuction, @Nullable Order order) {
        int company = companyOf(person, inAuction);
        if (order != null) {
            refuseIf(order.objection(viewOf(company)));
            if (!isAsked(company) && !Agent.holdsLead(viewOf(company), order.lot())) {
                throw new BadInputException("You lead, so you can choose another lot only if somebody outbids you.");
            }
            // A company can lack a turn only if the game resumed from a record that stopped partway through the passes.
            if (turnsLeft != null && !turnsLeft.contains(company)) {
                throw new BadInputException("You have had your turn. You get another if somebody bids.");
            }
        }
        teamOf(company).order(person, order);
        orders++;
        notifyAll();
    }

    public synchronized void sayDone(int person, int inAuction, boolean done) {
        SharedCompany team = teamOf(companyOf(person, inAuction));
        long now = clock.getAsLong();
        Attention before = team.attention(now);
        team.sayDone(person, done);
        if (before != Attention.DONE && team.attention(now) == Attention.DONE) {
            doneSettlesAt = now + DOUBLE_TAP_MILLIS;
        }
    }

    /**
     * Answers yes for the person's company, when people are asked if the game should end.
     *
     * @throws BadInputException if nobody is being asked
     */
    public synchronized void agreeToEnd(int person, int inAuction) {
        SharedCompany team = teamOf(companyOf(person, inAuction));
        if (!isAskingToEnd(clock.getAsLong())) {
            throw new BadInputException("The game goes on: somebody has bid, or is still thinking.");
        }
        team.agreeToEnd();
        notifyAll();
    }

    public synchronized Snapshot snapshot() {
        Map<Integer, SeatView> seats = new HashMap<>();
        long now = clock.getAsLong();
        teams.values().forEach(team -> team.addViews(seats, now));
        return new Snapshot(view().orElse(null), seats);
    }

    /** @throws BadInputException if the company cannot have the lot */
    public Quote quote(int company, Lot lot, boolean withWorth) {
        Appraiser.Position position;
        Quote prices;
        synchronized (this) {
            GameView game = viewOf(company);
            refuseIf(Order.whyNotFor(game, lot));
            position = Appraiser.Position.of(game);
            prices = new Quote(game.minimumBid(lot), Agent.priceOfLead(game, lot), null);
        }
        Optional<Estimate> worth = withWorth ? appraiser.estimate(position, company, lot) : Optional.empty();
        return new Quote(prices.minimum(), prices.toLead(), worth.orElse(null));
    }

    /** Empty while the bots get ready and hear the past. */
    public synchronized Optional<BiddingView> view() {
        if (!isLive()) {
            return Optional.empty();
        }
        long now = advance();
        GameView game = viewOf(0);
        Map<Integer, Attention> attention = new TreeMap<>();
        teams.forEach((company, team) -> attention.put(company, team.attention(now)));
        return Optional.of(new BiddingView(
                auction,
                game.start().budget(),
                owners,
                ranking,
                game.awards().isEmpty() ? null : game.awards().get(game.awards().size() - 1),
                BiddingView.bestBids(game),
                game.bidCount(),
                IntStream.range(0, game.companies())
                        .filter(company -> !game.isInGame(company))
                        .boxed()
                        .toList(),
                attention,
                countdown.isRunning() && countdown.left() > 0 ? Long.valueOf(now + countdown.left()) : null,
                countdown.isRunning() ? 0 : countdown.left(),
                isAskingToEnd(now),
                ended));
    }

    /** How long the game has stood still for people. */
    public synchronized Duration waited() {
        return Duration.ofMillis(waitedMillis);
    }

    /** Called before a match starts, with the number of stored events that it will replay first. */
    synchronized void begin(int pastEvents) {
        state = null;
        pastLeft = pastEvents;
        botsReady = false;
        closing = false;
        advance();
    }

    void on(Event event, GameState played) {
        // Priced outside the lock, and on the game's own state, which caches the result for whoever stores the game.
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
        if (event instanceof Event.End end) {
            ended = end.unsold().isEmpty() ? EndReason.SOLD_OUT : whyNoBid;
        }
        advance();
        GameView view = viewOf(0);
        boolean opened = view.auctionNumber() != auction;
        if (opened) {
            countdown.open(auction == 0);
            auction = view.auctionNumber();
            whyNoBid = null;
            teams.forEach((company, team) ->
                    team.nextAuction(!viewOf(company).legalLots().isEmpty()));
        }
        if (view.leader().filter(leader -> opened || isSame(event, leader)).isPresent()) {
            countdown.leadChanged();
        }
        closing &= !opened && !(event instanceof Event.Bid);
    }

    private static boolean isSame(Event event, Event.Bid leader) {
        return event instanceof Event.Bid bid && bid.lot().equals(leader.lot());
    }

    /** Blocks while the game is paused. Returns the number of orders so far, for {@link #awaitOrder}. */
    synchronized long awaitUnpaused() {
        botsReady = true;
        while (paused) {
            waitBriefly();
        }
        return orders;
    }

    synchronized Optional<Move> bidOf(int company) {
        return Optional.ofNullable(teams.get(company))
                .map(SharedCompany::order)
                .filter(order -> isAsked(company))
                .flatMap(order -> Agent.bidFor(order, viewOf(company)));
    }

    private boolean isAsked(int company) {
        return Objects.requireNonNull(state).auctioneer().asks(company);
    }

    /**
     * Waits until there are more than {@code seen} orders. False if the auction closes first; it then takes no more
     * orders.
     */
    synchronized boolean awaitOrder(long seen, List<Integer> turns) {
        turnsLeft = turns;
        try {
            while (orders == seen) {
                long now = advance();
                boolean hasBid = viewOf(0).leader().isPresent();
                Optional<EndReason> consent = hasBid ? Optional.empty() : consentToEnd(now);
                if (countdown.isOver(isEveryoneDone(now) && (hasBid || consent.isPresent()))) {
                    whyNoBid = hasBid ? null : consent.orElse(EndReason.TIME_UP);
                    closing = true;
                    return false;
                }
                waitBriefly();
            }
            return true;
        } finally {
            turnsLeft = null;
        }
    }

    private boolean isEveryoneDone(long now) {
        List<Attention> all =
                teams.values().stream().map(team -> team.attention(now)).toList();
        return now >= doneSettlesAt && all.contains(Attention.DONE) && !all.contains(Attention.THINKING);
    }

    /** People are asked only while the game waits for an order, since only then is it sure that no bot will bid. */
    private boolean isAskingToEnd(long now) {
        return turnsLeft != null
                && viewOf(0).leader().isEmpty()
                && isEveryoneDone(now)
                && !askedToEnd(now).isEmpty();
    }

    private List<SharedCompany> askedToEnd(long now) {
        return teams.values().stream()
                .filter(team -> team.canBid() && team.attention(now) == Attention.DONE)
                .toList();
    }

    /** The reason to end the game before the countdown of an auction with no bid is over, if there is one. */
    private Optional<EndReason> consentToEnd(long now) {
        if (teams.values().stream().noneMatch(SharedCompany::canBid)) {
            return Optional.of(EndReason.NOBODY_COULD_BID);
        }
        List<SharedCompany> asked = askedToEnd(now);
        long agreed = asked.stream().filter(SharedCompany::hasAgreedToEnd).count();
        return 2 * agreed > asked.size() ? Optional.of(EndReason.AGREED) : Optional.empty();
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers loop.
    private void waitBriefly() {
        long began = clock.getAsLong();
        try {
            wait(CHECK_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The game was stopped");
        }
        waitedMillis += clock.getAsLong() - began;
    }

    /** The countdown stands still while no player is connected, so that a lost network does not end the game. */
    private long advance() {
        long now = clock.getAsLong();
        countdown.advance(now, botsReady && !paused && teams.values().stream().anyMatch(SharedCompany::isConnected));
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

    private SharedCompany teamOf(int company) {
        return Objects.requireNonNull(teams.get(company));
    }

    private int companyOf(int person, int inAuction) {
        if (inAuction != viewOf(0).auctionNumber() || closing) {
            throw new BadInputException("Too late: that auction has closed.");
        }
        return Optional.ofNullable(companyByPerson.get(person))
                .orElseThrow(() -> new BadInputException("You have no seat in this game."));
    }

    private static void refuseIf(Optional<String> objection) {
        if (objection.isPresent()) {
            throw new BadInputException(objection.get());
        }
    }
}
