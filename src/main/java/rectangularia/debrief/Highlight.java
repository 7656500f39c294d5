package rectangularia.debrief;

import com.fasterxml.jackson.annotation.JsonFormat;
import rectangularia.support.Money;

/**
 * A reason to show a game.
 *
 * @param weight how strong a case it is, against others of its kind on any map
 * @param at the position to open the game at
 * @param auction 0, with no lot or price, if it is about the game's end
 * @param amount its meaning depends on the kind
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record Highlight(
        Occasion kind,
        double weight,
        int at,
        int auction,
        int company,
        int rival,
        String lot,
        long price,
        double earned,
        double amount) {

    /**
     * In the order in which games are shown. Those after CLOSE_FINISH are used only if a tournament has too few others.
     */
    enum Occasion {
        TYPICAL,
        UPSET,
        /** The amount is how far ahead the rival would have won. */
        TURNED,
        CURSE,
        /** The amount is how much more revenue the rival would have had with the lot. */
        BLOCK,
        /** The amount is the winner's lead. */
        CLOSE_FINISH,
        /** The amount is the number of bids. */
        BIDDING_WAR,
        /** The winner's best purchase. */
        BARGAIN,
        /** The amount is the company's share of the fares. */
        GIANT
    }

    /** The sentence for any kind but TYPICAL and UPSET, which need the standings. */
    String sentence(String who, String other) {
        String deal = Money.brief((double) price) + " for " + lot + ", which earns " + Money.brief(earned);
        return switch (kind) {
            case TURNED ->
                "One auction turned it. " + who + " won the game, and outbid " + other + " for " + lot + " in auction "
                        + auction + ". Give that lot to " + other + " at the same price, and " + other + " wins by "
                        + Money.brief(amount) + ".";
            case CURSE ->
                "A winner’s curse. " + who + " outbid " + other + " and paid " + deal + ". That lost it "
                        + Money.brief((double) price - earned) + ".";
            case BLOCK ->
                "A block that worked. " + who + " paid " + deal + ". But it cut the line of " + other
                        + ", to whom it was worth " + Money.brief(amount) + ", and " + who + " finished ahead.";
            case CLOSE_FINISH -> "A close finish. " + who + " beat " + other + " by " + Money.brief(amount) + ".";
            case BIDDING_WAR -> "A bidding war. After " + Money.exact(amount) + " bids, " + who + " paid " + deal + ".";
            case BARGAIN -> "A bargain. " + who + " paid " + deal + ", and won the game.";
            case GIANT -> "The largest company. " + who + " ended with " + Wording.percent(amount) + " of all fares.";
            case TYPICAL, UPSET -> throw new IllegalStateException(kind + " takes the standings to tell");
        };
    }
}
