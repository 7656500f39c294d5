package rectangularia.bots;

import java.util.Arrays;
import java.util.stream.IntStream;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;

/** What tycoon expects of the rest of the game: what links will earn, how far its money goes, and whom to beat. */
final class Forecast {
    /** Real rivals make links dearer than playouts predict, so the plan keeps part of the budget in reserve. */
    private static final double PLANNED_SPENDING = 0.8;

    private static final double FIRST_GUESS_AT_RIVALS = 0.4;
    private static final double LOWEST_RATE = 1e-9;
    private static final int BISECTIONS = 11;
    /** Each rate is tried on up to four playouts, with about this many links in all. */
    private static final int LINKS_PER_TRIAL = 1500;

    private final GameView game;
    private final QuickModel quickModel;
    private final Endings endings;
    private final Rivals rivals;
    private final Playout playout;
    /** Running means over the endings: each link's revenue in the whole game, and each company's profit. */
    private final double[] worth;

    private final double[] profit;

    private int updates;
    private double rate = 1;

    Forecast(GameView game, QuickModel quickModel, Endings endings) {
        this.game = game;
        this.quickModel = quickModel;
        this.endings = endings;
        worth = new double[game.map().links().size()];
        Arrays.setAll(worth, link -> game.rules().years() * game.revenue().ofLink(link));
        profit = new double[game.companies()];
        double allMoney = game.companies() * (double) game.budgetLeft();
        rivals = new Rivals(
                game,
                Math.min(
                        FIRST_GUESS_AT_RIVALS,
                        allMoney / (1 + Arrays.stream(worth).sum())));
        playout = new Playout(game, rivals, worth);
        for (int ending = 0; ending < Endings.KEPT; ending++) {
            update();
        }
    }

    void observe(Event event) {
        rivals.observe(event, this::worth);
    }

    /** Sets the rate anew, and plays out one more ending in place of the oldest. */
    void update() {
        playout.catchUp();
        rate = affordableRate();
        Playout.Ending ending = playout.play(updates++, rate, (double) game.budgetLeft());
        Revenue revenue = endings.renew(ending.ownership());
        double[] result = new double[profit.length];
        Arrays.setAll(
                result,
                company -> -(double) game.spent(company) - ending.spending().get(company));
        for (int link = 0; link < worth.length; link++) {
            double earned = quickModel.worth(Lot.of(link), revenue.ofLink(link));
            worth[link] += (earned - worth[link]) / Endings.KEPT;
            int owner = ending.ownership().ownerOf(link);
            if (owner != Ownership.STATE) {
                result[owner] += earned;
            }
        }
        Arrays.setAll(profit, company -> profit[company] + (result[company] - profit[company]) / Endings.KEPT);
    }

    /** What the lot's links earn in the game, whoever gets them. */
    double worth(Lot lot) {
        return worth[lot.first()] + (lot.isPair() ? worth[lot.last()] : 0);
    }

    /** The most to pay for a lira of worth, if the budget is to last. It is 1 when the budget is no limit. */
    double rate() {
        return rate;
    }

    boolean isChiefRival(int rival) {
        return IntStream.range(0, profit.length)
                .allMatch(other -> other == game.me() || profit[other] <= profit[rival]);
    }

    /** By what share to bid beyond a lot's worth, to make the rival pay more. Less when money is tight. */
    double pushAgainst(int rival) {
        return isChiefRival(rival) ? rate * rivals.push(rival) : 0;
    }

    private double affordableRate() {
        if (isAffordable(1)) {
            return 1;
        }
        double low = LOWEST_RATE;
        double high = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            if (isAffordable(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private boolean isAffordable(double trialRate) {
        int trials = Math.max(1, Math.min(4, LINKS_PER_TRIAL / worth.length));
        double spending = 0;
        for (int variant = 0; variant < trials; variant++) {
            spending += playout.play(variant, trialRate, Double.MAX_VALUE)
                    .spending()
                    .get(game.me());
        }
        return spending / trials <= PLANNED_SPENDING * (double) game.budgetLeft();
    }
}
