package rectangularia.bots;

import java.util.Arrays;
import java.util.stream.IntStream;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.revenue.Ownership;

/** What tycoon expects of the rest of the game: what links will earn, how far its money goes, and whom to beat. */
final class Forecast {
    /** Real rivals make links dearer than playouts predict, so the plan keeps part of the budget in reserve. */
    private static final double PLANNED_SPENDING = 0.8;

    private static final double FIRST_GUESS_AT_RIVALS = 0.4;
    private static final double LOWEST_RATE = 1e-9;
    private static final int BISECTIONS = 11;
    /** Each rate is tried on up to four playouts, with about this many links in all. */
    private static final int LINKS_PER_TRIAL = 1500;
    /** Some money is never spent, so prices settle at about this share of all the money over all that is unsold. */
    private static final double MONEY_IN_PLAY = 0.75;
    /** A rival that is ahead of another by this share of the network's worth counts e times as much. */
    private static final double TELLING_LEAD = 0.03;

    private final GameView game;
    private final Endings endings;
    private final Rivals rivals;
    private final Playout playout;
    private final double[] worth;
    private final double[] rivalry;

    private double unsoldWorth;
    private double rate = 1;

    Forecast(GameView game, Endings endings) {
        this.game = game;
        this.endings = endings;
        worth = new double[game.map().links().size()];
        Arrays.setAll(worth, endings::worth);
        rivalry = new double[endings.stranger() + 1];
        rivals = new Rivals(
                game,
                Math.min(
                        FIRST_GUESS_AT_RIVALS,
                        allMoney() / (1 + Arrays.stream(worth).sum())));
        playout = new Playout(game, rivals, worth);
    }

    void observe(Event event) {
        rivals.observe(event, this::worth);
    }

    /** Call it once in each auction. */
    void update() {
        endings.catchUp(rivals.keenCompanies());
        Arrays.setAll(worth, endings::worth);
        Ownership owners = game.ownership();
        unsoldWorth = IntStream.range(0, worth.length)
                .filter(link -> !owners.isSold(link))
                .mapToDouble(link -> worth[link])
                .sum();
        weighRivals(owners);
        playout.catchUp();
        // Where everyone is short of money, a rate that I can afford may still be more than I need to pay.
        double affordable = affordableRate();
        double going = MONEY_IN_PLAY * allMoney() / (1 + unsoldWorth);
        rate = Math.min(affordable, Math.sqrt(affordable * going));
    }

    /** What the lot's links earn in the game, whoever gets them. */
    double worth(Lot lot) {
        return worth[lot.first()] + (lot.isPair() ? worth[lot.last()] : 0);
    }

    /** The price at which I would as soon let the rival have the lot, if money were no limit. */
    double fairPrice(Lot lot, int rival) {
        return endings.fairPrice(lot, rival, rival == endings.stranger() ? new double[rivalry.length] : rivalry);
    }

    /** The most to pay for a lira of worth, if the budget is to last. It is 1 when the budget is no limit. */
    double rate() {
        return rate;
    }

    /** The share of what is unsold that my budget could not buy at its worth. */
    double shortfall() {
        return Math.max(0, 1 - (double) game.budgetLeft() / (1 + unsoldWorth));
    }

    /** How likely the rival is to be the one to beat. These add up to 1. */
    double rivalry(int rival) {
        return rivalry[rival];
    }

    private double allMoney() {
        return IntStream.range(0, game.companies())
                .filter(game::isInGame)
                .mapToDouble(game::budgetLeft)
                .sum();
    }

    /** Goes by each rival's profit on what it has bought so far. */
    private void weighRivals(Ownership owners) {
        double[] profit = new double[game.companies()];
        Arrays.setAll(
                profit, company -> company == game.me() ? Double.NEGATIVE_INFINITY : -(double) game.spent(company));
        IntStream.range(0, worth.length)
                .filter(owners::isSold)
                .forEach(link -> profit[owners.ownerOf(link)] += worth[link]);
        double best = Arrays.stream(profit).max().orElseThrow();
        double scale = 1 + TELLING_LEAD * Arrays.stream(worth).sum();
        // StrictMath gives the same game on every JDK.
        double[] weight = Arrays.stream(profit)
                .map(each -> StrictMath.exp((each - best) / scale))
                .toArray();
        double total = Arrays.stream(weight).sum();
        for (int company = 0; company < weight.length; company++) {
            rivalry[company] = weight[company] / total;
        }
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
            spending += playout.mySpending(variant, trialRate);
        }
        return spending / trials <= PLANNED_SPENDING * (double) game.budgetLeft();
    }
}
