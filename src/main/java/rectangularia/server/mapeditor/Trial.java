package rectangularia.server.mapeditor;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.mapeditor.EditedMap;
import rectangularia.revenue.RevenueModel;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;

/** The editor's "Try it": a few games on the calling thread, within a limit of CPU time. Nothing is stored. */
final class Trial {
    static final int GAMES = 8;
    static final Duration CPU_TIME = Duration.ofSeconds(6);

    /** The CPU time is checked only between turns, and these limits keep each turn short. */
    private static final int MAX_TOWNS = 500;

    private static final int MAX_LINKS = 1_000;
    private static final String INSTEAD = " Save the map and start a game on it instead.";

    private Trial() {}

    /** Reports on the games that end in time. The seeds are fixed, so a change in the report comes from the map. */
    static TrialReport run(EditedMap edited, Duration cpuTime) {
        if (edited.towns().size() > MAX_TOWNS || edited.links().size() > MAX_LINKS) {
            throw new BadInputException("Quick games take at most " + MAX_TOWNS + " towns and " + Money.exact(MAX_LINKS)
                    + " links." + INSTEAD);
        }
        RailMap map = edited.toMap().map();
        if (map.annualFares() == 0) {
            throw new BadInputException("Nobody travels by rail yet, so there is nothing to bid for.");
        }
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long deadline = clock.getCurrentThreadCpuTime() + cpuTime.toNanos();
        RevenueModel model = new RevenueModel(map, Rules.DEFAULT.switchPenalty());
        List<TrialGame> games = new ArrayList<>();
        for (int seed = 1; seed <= GAMES && games.size() == seed - 1; seed++) {
            TrialGame.play(model, seed, () -> clock.getCurrentThreadCpuTime() > deadline)
                    .ifPresent(games::add);
        }
        if (games.isEmpty()) {
            throw new BadInputException("A game on this map takes too long to try here." + INSTEAD);
        }
        return TrialReport.of(games);
    }
}
