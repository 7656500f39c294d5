package rectangularia.auction;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;

/**
 * The game as your company sees it, always up to date. Money is in lira. Companies, towns and links are numbered from
 * 0.
 *
 * <p>Most bots go through {@link #legalLots()}, value each lot with {@link #revenue()}, and compare that with {@link
 * #leastLeadingBid}.
 *
 * <pre>{@code
 * for (Lot lot : game.legalLots()) {
 *     double worth = game.rules().years() * Arrays.stream(lot.links()).mapToDouble(game.revenue()::ofLink).sum();
 *     System.out.println(lot + " costs " + game.leastLeadingBid(lot) + " and may earn " + worth);
 * }
 * }</pre>
 */
public final class GameView {
    private final GameState state;
    private final Market market;
    private final int me;
    private final Event.Start start;
    private final DoubleSupplier secondsLeft;
    private final BotParameters parameters;

    GameView(GameState state, int me, Event.Start start, DoubleSupplier secondsLeft, BotParameters parameters) {
        this.parameters = parameters;
        this.secondsLeft = secondsLeft;
        this.state = state;
        this.market = state.market();
        this.me = me;
        this.start = start;
    }

    /**
     * Your company's number, which is how bids, awards and owners name you.
     *
     * <pre>{@code
     * boolean mine = game.ownership().ownerOf(3) == game.me();
     * }</pre>
     */
    public int me() {
        return me;
    }

    /**
     * The start event, with your own seed in place of the game's. It has the companies' names and the budget that each
     * began with.
     *
     * <pre>{@code
     * String myName = game.start().companies().get(game.me());
     * }</pre>
     */
    public Event.Start start() {
        return start;
    }

    /**
     * Your bot's own seed. Take all randomness from it, and the game can be repeated.
     *
     * <pre>{@code
     * Random random = new Random(game.seed());
     * }</pre>
     */
    public long seed() {
        return start.seed();
    }

    /**
     * A parameter, as in {@code -p mybot@share=0.6}, or else the fallback: {@code game.param("share", 0.5)}. A server
     * gives none, so make the fallback your best value. A value that is not of the fallback's type throws an
     * IllegalArgumentException, so write 1.0, not 1, if fractions may come.
     */
    public double param(String name, double fallback) {
        return parameters.number(name, fallback);
    }

    /** A parameter that is a whole number: {@code int depth = game.param("depth", 2);} */
    public int param(String name, int fallback) {
        return (int) parameters.whole(name, fallback, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** A parameter that is an amount: {@code long reserve = game.param("reserve", 0L);} */
    public long param(String name, long fallback) {
        return parameters.whole(name, fallback, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** A parameter that is {@code true} or {@code false}: {@code boolean buysPairs = game.param("pairs", true);} */
    public boolean param(String name, boolean fallback) {
        return parameters.flag(name, fallback);
    }

    /** A parameter that is any text: {@code String style = game.param("style", "careful");} */
    public String param(String name, String fallback) {
        return parameters.text(name, fallback);
    }

    /**
     * The towns, links and travellers, which never change during a game.
     *
     * <pre>{@code
     * Link ends = game.map().links().get(lot.first());
     * double travellers = game.map().transit().between(ends.a(), ends.b());
     * }</pre>
     */
    public RailMap map() {
        return start.map();
    }

    /**
     * The options of this game. Use them in place of fixed numbers, because a teacher may change them.
     *
     * <pre>{@code
     * double earnings = game.rules().years() * game.revenue().ofCompany(game.me());
     * }</pre>
     */
    public Rules rules() {
        return start.rules();
    }

    /**
     * The seconds that were left in this bot's time bank when the turn began, or infinity if the game has no bank.
     * A bot that overdraws its bank is out of the game.
     *
     * <pre>{@code
     * int depth = game.secondsLeft() > 10 ? 3 : 1;
     * }</pre>
     */
    public double secondsLeft() {
        return secondsLeft.getAsDouble();
    }

    /**
     * How many companies began the game.
     *
     * <pre>{@code
     * for (int company = 0; company < game.companies(); company++) {
     *     System.out.println(company + " has " + game.budgetLeft(company));
     * }
     * }</pre>
     */
    public int companies() {
        return start.companies().size();
    }

    /** Whether the company still plays. One whose bot has exited or hung keeps its links, but bids no more. */
    public boolean isInGame(int company) {
        return state.isInGame(company);
    }

    /** Whether the company still takes turns in this auction. A foul puts it out, but a pass does not. */
    public boolean isInAuction(int company) {
        return state.cycle().contains(company);
    }

    /**
     * The most that you can bid: your budget, less what you have paid. A bid costs nothing until it wins, and revenue
     * is never added to the budget.
     */
    public long budgetLeft() {
        return market.budgetLeft(me);
    }

    /** The most that the given company can bid. Budgets are no secret. */
    public long budgetLeft(int company) {
        return market.budgetLeft(company);
    }

    /**
     * What a company has paid for links so far.
     *
     * <pre>{@code
     * double profit = game.rules().years() * game.revenue().ofCompany(game.me()) - game.spent(game.me());
     * }</pre>
     */
    public long spent(int company) {
        return market.spent(company);
    }

    /**
     * The current auction's number: from 1, and 0 while getting ready. Owners and budgets change only when this does,
     * so it tells you when to repeat slow work.
     *
     * <pre>{@code
     * private int valuedIn;
     * private final Map<Lot, Double> values = new HashMap<>();
     *
     * void forgetOldValues(GameView game) {
     *     if (valuedIn != game.auctionNumber()) {
     *         valuedIn = game.auctionNumber();
     *         values.clear();
     *     }
     * }
     * }</pre>
     */
    public int auctionNumber() {
        return state.auctionNumber();
    }

    /**
     * The sales so far, oldest first.
     *
     * <pre>{@code
     * for (Event.Award sale : game.awards()) {
     *     System.out.println(sale.amount() / game.km(sale.lot()) + " lira a km");
     * }
     * }</pre>
     */
    public List<Event.Award> awards() {
        return state.awards();
    }

    /**
     * Who owns each link now. The answer is a snapshot, which later sales do not change.
     *
     * <pre>{@code
     * boolean forSale = !game.ownership().isSold(3);
     * }</pre>
     */
    public Ownership ownership() {
        return market.ownership();
    }

    /** Every unsold link, then every unsold pair, whoever may bid on them. See also {@link #legalLots()}. */
    public List<Lot> lotsForSale() {
        return market.lots();
    }

    /**
     * The lots on which you can make a legal bid right now: you may own them, and can afford {@link #leastLegalBid}.
     * Taking the lead may cost more than you have.
     *
     * <pre>{@code
     * Optional<Lot> cheapest = game.legalLots().stream().min(Comparator.comparingLong(game::leastLeadingBid));
     * }</pre>
     */
    public List<Lot> legalLots() {
        return market.lots().stream()
                .filter(lot -> mayOwn(lot) && leastLegalBid(lot) <= budgetLeft())
                .toList();
    }

    /** False if you own a link parallel to one in the lot: no company may own two links between the same towns. */
    public boolean mayOwn(Lot lot) {
        return market.mayOwn(me, lot);
    }

    /** Whether that company may own the lot, which tells you who can compete for it. */
    public boolean mayOwn(int company, Lot lot) {
        return market.mayOwn(company, lot);
    }

    /** The length of the lot. The bid with the highest amount divided by this wins the auction. */
    public double km(Lot lot) {
        return lot.km(map());
    }

    /**
     * The lot's minimum under the rules, whatever has been bid. It counts only the people who travel between a link's
     * own two towns, so the link may earn far more.
     */
    public long minimumBid(Lot lot) {
        return market.minimumBid(lot);
    }

    /**
     * The lot's minimum, or the increment above its highest bid. It may be more than your budget, and it may not be
     * enough to take the lead: see {@link #leastLeadingBid}.
     */
    public long leastLegalBid(Lot lot) {
        return market.leastLegalBid(lot);
    }

    /**
     * The least legal bid that puts the lot in the lead, without a tie. It may be more than your budget.
     *
     * <p>In a {@link #isBrisk brisk} auction it includes the 1% step. In any other auction, add something to it: two
     * bots that always bid exactly this can take thousands of bids to settle a sale.
     *
     * <pre>{@code
     * long price = game.leastLeadingBid(lot);
     * long amount = Math.min(price + price / 10, game.budgetLeft());
     * Move move = amount >= price ? Move.bid(lot, amount) : Move.pass();
     * }</pre>
     */
    public long leastLeadingBid(Lot lot) {
        return state.auctioneer().leastToLead(lot);
    }

    /**
     * Whether this auction is brisk by now. If so, you are not asked while you lead, a bid that reaches the leading
     * price per km is raised to 1% above it, and you may make only three bids below that price.
     *
     * <pre>{@code
     * long price = game.leastLeadingBid(lot);
     * long amount = game.isBrisk() ? price : price + price / 20;
     * }</pre>
     */
    public boolean isBrisk() {
        return state.auctioneer().isBrisk();
    }

    /**
     * The referee's objection to this bid, in words. It is empty if the bid is legal.
     *
     * <pre>{@code
     * game.whyIllegal(lot, 120_000).ifPresent(System.out::println);
     * }</pre>
     */
    public Optional<String> whyIllegal(Lot lot, long amount) {
        return Optional.ofNullable(market.objection(me, lot, amount));
    }

    /**
     * The bid with the highest price per km; of tied bids, the earliest. It is empty before the auction's first bid.
     *
     * <pre>{@code
     * game.leader().ifPresent(bid -> System.out.println(bid.company() + " leads with " + bid.lot()));
     * }</pre>
     */
    public Optional<Event.Bid> leader() {
        return Optional.ofNullable(market.book().leader());
    }

    /** Whether the {@link #leader()} is your bid. If so, you will usually pass, so as not to outbid yourself. */
    public boolean isLeading() {
        Event.Bid leader = market.book().leader();
        return leader != null && leader.company() == me;
    }

    /** The price per km to beat, or 0 before the first bid. */
    public double leadingPricePerKm() {
        return market.book().topPerKm();
    }

    /**
     * The highest bid on exactly this lot in this auction. A bid on a pair is not a bid on either of its links.
     *
     * <pre>{@code
     * long highest = game.highestBid(lot).map(Event.Bid::amount).orElse(0L);
     * }</pre>
     */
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

    /**
     * A year's revenue if the game ended now. It is worked out once in an auction, so ask as often as you like.
     *
     * <pre>{@code
     * double mine = game.revenue().ofCompany(game.me());
     * }</pre>
     */
    public Revenue revenue() {
        return state.revenue();
    }

    /**
     * A year's revenue under any ownership. Each call routes every traveller again, so to try many lots use {@link
     * #revenueModel()}.
     *
     * <pre>{@code
     * Ownership after = game.ownership().with(game.me(), lot.links());
     * double gain = game.revenue(after).ofCompany(game.me()) - game.revenue().ofCompany(game.me());
     * }</pre>
     */
    public Revenue revenue(Ownership ownership) {
        return state.model().price(ownership);
    }

    /**
     * The model that the referee uses. Its {@link RevenueModel#scenario scenario} prices many small changes quickly.
     *
     * <pre>{@code
     * Scenario now = game.revenueModel().scenario(game.ownership());
     * double mineWithTheLot = now.ifOwned(game.me(), lot.links()).ofCompany(game.me());
     * }</pre>
     */
    public RevenueModel revenueModel() {
        return state.model();
    }
}
