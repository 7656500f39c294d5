package rectangularia.auction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.revenue.Scenario;

/** A game as its events so far leave it. It trusts them: judging moves is the {@link Referee}'s job. */
public final class GameState {
    private final Event.Start start;
    private final RevenueModel model;
    private final Market market;
    private final Auctioneer auctioneer;
    private final BitSet gone = new BitSet();
    private final List<Event.Award> awards = new ArrayList<>();
    private TurnCycle cycle = new TurnCycle(List.of());
    private int auctionNumber;
    private @Nullable Revenue revenue;
    private @Nullable Scenario priced;
    private int awardsPriced;

    public GameState(Event.Start start) {
        this.start = start;
        model = new RevenueModel(start.map(), start.rules().switchPenalty());
        market = new Market(start);
        auctioneer = new Auctioneer(start, market);
    }

    /** Takes in any event after the start. */
    public void apply(Event event) {
        auctioneer.hear(event);
        if (event instanceof Event.Pass) {
            cycle.pass();
        } else if (event instanceof Event.Bid bid) {
            market.book().add(bid.asBotsHearIt());
            cycle.bid();
        } else if (event instanceof Event.Auction auction) {
            auctionNumber = auction.number();
            cycle = new TurnCycle(auction.order());
        } else if (event instanceof Event.Foul foul) {
            if (auctionNumber > 0) {
                cycle.dropOut();
            }
            gone.set(foul.company(), foul.out() == Event.Foul.Out.GAME);
        } else if (event instanceof Event.Award award) {
            market.sell(award);
            awards.add(award);
            revenue = null;
        }
    }

    /** What one company's bot may know. The seed is the bot's own. */
    public GameView viewFor(int company, long seed) {
        return viewFor(company, seed, () -> Double.POSITIVE_INFINITY, BotParameters.NONE);
    }

    /** A view for a bot whose host keeps its time bank and gives it parameters. */
    public GameView viewFor(int company, long seed, DoubleSupplier secondsLeft, BotParameters parameters) {
        return new GameView(this, company, start.withSeed(seed), secondsLeft, parameters);
    }

    public Event.Start start() {
        return start;
    }

    public Ownership ownership() {
        return market.ownership();
    }

    /** Annual revenue if the game ended now. Asking after every award is cheap: each updates the last answer. */
    public Revenue revenue() {
        if (revenue == null) {
            if (priced != null && awardsPriced == awards.size() - 1) {
                Event.Award award = awards.get(awardsPriced);
                priced.transfer(award.company(), award.lot().links());
            } else {
                priced = model.scenario(market.ownership());
            }
            awardsPriced = awards.size();
            revenue = priced.revenue();
        }
        return revenue;
    }

    /** The ranking if the game ended now, in company order. */
    public List<Result> results() {
        return Result.ranking(start.companies().size(), start.rules().years(), revenue()::ofCompany, market::spent);
    }

    /** The companies that get one more turn in this auction if nobody bids, from the one on turn. */
    public List<Integer> turnsLeft() {
        return cycle.turnsLeft();
    }

    public Auctioneer auctioneer() {
        return auctioneer;
    }

    /**
     * Prices the ownership afresh: incremental updates round according to when revenue was asked for, and a record must
     * be repeatable.
     */
    List<Result> finalResults() {
        revenue = model.price(market.ownership());
        return results();
    }

    RailMap map() {
        return start.map();
    }

    RevenueModel model() {
        return model;
    }

    Market market() {
        return market;
    }

    TurnCycle cycle() {
        return cycle;
    }

    /** The number of the current auction, or 0 before the first opens. */
    public int auctionNumber() {
        return auctionNumber;
    }

    List<Event.Award> awards() {
        return Collections.unmodifiableList(awards);
    }

    boolean isInGame(int company) {
        return !gone.get(company);
    }

    List<Integer> companiesInGame() {
        return IntStream.range(0, start.companies().size())
                .filter(this::isInGame)
                .boxed()
                .toList();
    }
}
