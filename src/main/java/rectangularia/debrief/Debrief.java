package rectangularia.debrief;

import java.util.List;
import java.util.Map;

/** Adds up a tournament's games into its debrief. Its size does not grow with them. */
public final class Debrief {
    private final Cards cards;
    private final Showcase showcase;
    private final MapEffects maps;
    private AuctionOutcome outcome = AuctionOutcome.NONE;

    /** @param makers for each map, the player whose team made it, or -1 */
    public Debrief(List<RankedPlayer> players, List<Integer> makers) {
        cards = new Cards(players);
        showcase = new Showcase(players);
        maps = new MapEffects(players, makers);
    }

    public void add(StudiedGame game) {
        cards.add(game);
        showcase.add(game);
        maps.add(game);
        outcome = outcome.plus(game.facts().outcome());
    }

    public DebriefReport report() {
        List<Map<Measure, Double>> typical = cards.typical();
        return new DebriefReport(
                cards.write(typical), ChartAxes.of(typical), showcase.picks(), maps.write(), AuctionReview.of(outcome));
    }
}
