package rectangularia.debrief;

import java.math.BigDecimal;
import java.math.MathContext;

/** The ways in which players differ. Each gives one figure for a company in a game. */
enum Measure {
    OVER_EARNINGS("Paid for each ₤100 that its links earn", MeasureUnit.LIRA_IN_100, 0.12),
    OVER_MINIMUM("Price against the minimum", MeasureUnit.TIMES, 1.3),
    LINKS("Share of the links bought", MeasureUnit.SHARE, 0.1),
    BUDGET("Share of its budget spent", MeasureUnit.SHARE, 0.2),
    TIMING("How far into the game it buys", MeasureUnit.SHARE, 0.18),
    PAIRS("Share of its lots that are pairs", MeasureUnit.SHARE, 0.25),
    JOINED("Share of its new lots that touch its network", MeasureUnit.SHARE, 0.12),
    RAISE("How far it raises a rival’s price", MeasureUnit.STEP, 2.5),
    DRIVES_UP("Share of the sales in which it is the last rival to give up", MeasureUnit.SHARE, 0.15),
    BLOCKS("Share of its lots that cut a rival’s line at a loss", MeasureUnit.SHARE, 0.15),
    LOW_BIDS("Share of its bids that stay below the lead", MeasureUnit.SHARE, 0.15),

    /** How far into the game half of its money is spent. This measure and those below only support the others. */
    HALF_SPENT("", MeasureUnit.SHARE, 0.2),
    /** The share of the auctions in which it bids. */
    TAKES_PART("", MeasureUnit.SHARE, 0.25),
    /** JOINED less what chance would give, since a large network touches more lots whatever its owner intends. */
    JOINED_BEYOND_CHANCE("", MeasureUnit.SHARE, 0.15),
    /** The share of its lots that cut a rival's line. BLOCKS alone would flag a bot that overpays for everything. */
    CUTS("", MeasureUnit.SHARE, 0.15);

    enum MeasureUnit {
        SHARE,
        LIRA_IN_100,
        /** This and the next are compared by their ratio, and not by their difference. */
        TIMES,
        STEP
    }

    private static final MathContext TWO_FIGURES = new MathContext(2);

    /** The cap on a figure, which bounds the number of distinct values and so the memory of a long tournament. */
    private static final double MOST_LIRA = 10;

    final String title;
    final MeasureUnit unit;
    private final double margin;

    /** @param margin the least difference, or ratio, that is worth a sentence */
    Measure(String title, MeasureUnit unit, double margin) {
        this.title = title;
        this.unit = unit;
        this.margin = margin;
    }

    boolean onlyQualifies() {
        return title.isEmpty();
    }

    /** Whether players split one whole. Rivals are then averaged, since their median is 0 if many take none. */
    boolean isAmount() {
        return this == LINKS || this == BUDGET || this == DRIVES_UP;
    }

    /** The measure that this one is grouped under, since habits of one topic say much the same. */
    Measure topic() {
        return this == BUDGET ? LINKS : this == OVER_MINIMUM ? OVER_EARNINGS : this;
    }

    boolean isRatio() {
        return unit == MeasureUnit.TIMES || unit == MeasureUnit.STEP;
    }

    /** How many margins the one figure lies above the other. */
    double gap(double figure, double other) {
        return isRatio() ? Math.log(figure / other) / Math.log(margin) : (figure - other) / margin;
    }

    /** To the precision at which it is shown. */
    double round(double figure) {
        if (Double.isNaN(figure)) {
            return figure;
        }
        return isRatio()
                ? BigDecimal.valueOf(figure).round(TWO_FIGURES).doubleValue()
                : (double) Math.round(100 * Math.min(figure, MOST_LIRA)) / 100;
    }

    String text(double figure) {
        return switch (unit) {
            case SHARE -> Wording.percent(round(figure));
            case LIRA_IN_100 -> (figure >= MOST_LIRA ? "at least ₤" : "₤") + Math.round(100 * figure);
            case TIMES -> (figure < 10 ? Wording.oneDecimal(figure) : Wording.twoFigures(figure)) + " times";
            case STEP -> Wording.twoFigures(100 * figure) + (figure <= BiddingStyle.LEAST_STEP ? "% or less" : "%");
        };
    }
}
