package rectangularia.auction;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;

/** The game as one company sees it, always up to date. Money is in lira. */
public final class GameView {
    private final GameState state;
    private final Market market;
    private final int me;
    private final Event.Start start;
    private final DoubleSupplier secondsLeft;

    GameView(GameState state, int me, Event.Start start, DoubleSupplier secondsLeft) {
        this.secondsLeft = secondsLeft;
        this.state = state;
        this.market = state.market();
        this.me = me;
        this.start = start;
    }

    /** This company's number. */
    public int me() {
        return me;
    }

    /** The start event, with this bot's seed in place of the game's. */
    public Event.Start start() {
        return start;
    }

    /** This bot's own seed. Take all randomness from it, and the game can be repeated. */
    public long seed() {
        return start.seed();
    }

    public RailMap map() {
        return start.map();
    }

    public Rules rules() {
        return start.rules();
    }

    /**
     * The CPU seconds that were left in this bot's time bank when the turn began, or infinity if the game has no bank.
     * A bot that overdraws its bank is out of the game.
     *
     * <pre>{@code
     * int depth = game.secondsLeft() > 10 ? 3 : 1;
     * }</pre>
     */
    public double secondsLeft() {
        return secondsLeft.getAsDouble();
    }

    /** How many companies began the game. */
    public int companies() {
        return start.companies().size();
    }

    public boolean isInGame(int company) {
        return state.isInGame(company);
    }

    /** Whether the company still takes turns in this auction. A foul puts it out, but a pass does not. */
    public boolean isInAuction(int company) {
        return state.cycle().contains(company);
    }

    public long budgetLeft() {
        return market.budgetLeft(me);
    }

    public long budgetLeft(int company) {
        return market.budgetLeft(company);
    }

    public long spent(int company) {
        return market.spent(company);
    }

    /** Counts from 1, and is 0 while getting ready. Owners and budgets change only when this does. */
    public int auctionNumber() {
        return state.auctionNumber();
    }

    /** The sales so far, oldest first. */
    public List<Event.Award> awards() {
        return state.awards();
    }

    public Ownership ownership() {
        return market.ownership();
    }

    /** Every unsold link, then every unsold pair, whoever may bid on them. */
    public List<Lot> lotsForSale() {
        return market.lots();
    }

    /** The lots on which this company can make a legal bid right now. */
    public List<Lot> legalLots() {
        return market.lots().stream()
                .filter(lot -> mayOwn(lot) && leastLegalBid(lot) <= budgetLeft())
                .toList();
    }

    /** False if this company owns a link parallel to one of the lot. */
    public boolean mayOwn(Lot lot) {
        return market.mayOwn(me, lot);
    }

    public boolean mayOwn(int company, Lot lot) {
        return market.mayOwn(company, lot);
    }

    public double km(Lot lot) {
        return lot.km(map());
    }

    public long minimumBid(Lot lot) {
        return market.minimumBid(lot);
    }

    /** The lot's minimum, or the increment above its highest bid. It may be more than the budget. */
    public long leastLegalBid(Lot lot) {
        return market.leastLegalBid(lot);
    }

    /** The least legal bid that puts the lot in the lead, without a tie. It may be more than the budget. */
    public long leastLeadingBid(Lot lot) {
        return Math.max(market.leastLegalBid(lot), market.book().leastToBeatAll(lot));
    }

    /** The referee's objection to this bid, if it would have one. */
    public Optional<String> whyIllegal(Lot lot, long amount) {
        return Optional.ofNullable(market.objection(me, lot, amount));
    }

    /** The bid with the highest price per km; of tied bids, the earliest. */
    public Optional<Event.Bid> leader() {
        return Optional.ofNullable(market.book().leader());
    }

    public boolean isLeading() {
        Event.Bid leader = market.book().leader();
        return leader != null && leader.company() == me;
    }

    /** The price per km to beat, or 0 before the first bid. */
    public double leadingPricePerKm() {
        return market.book().topPerKm();
    }

    public Optional<Event.Bid> highestBid(Lot lot) {
        return Optional.ofNullable(market.book().highestOn(lot));
    }

    /** The highest bid on each lot that has one in this auction. */
    public List<Event.Bid> standingBids() {
        return market.book().standing();
    }

    /** How many bids this auction has had. */
    public int bidCount() {
        return market.book().count();
    }

    /** A year's revenue if the game ended now. */
    public Revenue revenue() {
        return state.revenue();
    }

    /** A year's revenue under any ownership, such as {@code ownership().with(me(), lot.links())}. */
    public Revenue revenue(Ownership ownership) {
        return state.model().price(ownership);
    }

    public RevenueModel revenueModel() {
        return state.model();
    }
}
