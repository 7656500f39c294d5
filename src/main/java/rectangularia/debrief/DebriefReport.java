package rectangularia.debrief;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tournament's debrief.
 *
 * @param players in the tournament's order, as are the maps
 * @param axes what the players can be placed by; the first two tell them apart best
 */
public record DebriefReport(
        List<PlayerCard> players,
        List<ChartAxis> axes,
        List<ShownGame> games,
        List<MapCard> maps,
        AuctionReview auction) {

    /**
     * @param linksWon over all its finished games, as are the next two
     * @param typical its figure in a typical game, for each axis on which it has one
     */
    public record PlayerCard(
            String player,
            int place,
            long linksWon,
            @Nullable Double pairShare,
            @Nullable Double paidOverMinimum,
            List<Trait> traits,
            Map<String, Double> typical) {}

    /**
     * @param habit such as "PAIRS_HIGH"; null for a plain fact
     * @param title a few words that name it
     */
    public record Trait(
            @Nullable String habit,
            String title,
            String sentence,
            @Nullable Example example) {}

    /** A moment that shows a trait, at a position in the record of the game with that id and number. */
    public record Example(String game, int number, int at, int company) {}

    /** @param unit SHARE, LIRA_IN_100, or TIMES or STEP, which suit a scale of ratios */
    public record ChartAxis(String id, String title, String unit) {}

    /**
     * @param at the position in the record at which to open the game
     */
    public record ShownGame(String id, int number, int map, int at, String why) {}

    public record MapCard(List<String> sentences) {}
}
