package rectangularia.tournament;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import rectangularia.auction.Rules;

/**
 * How long a tournament takes if every bot uses all the CPU time that the rules allow.
 *
 * @param seconds infinite if the rules set no bound
 */
public record WorstCase(double seconds, boolean hasBank) {
    private static final double LONGEST_TOLD = 100 * 365 * 86_400.0;

    private record Unit(String name, double seconds) {}

    private static final List<Unit> UNITS = List.of(
            new Unit("years", 365 * 86_400),
            new Unit("days", 86_400),
            new Unit("hours", 3600),
            new Unit("minutes", 60),
            new Unit("seconds", 1));

    /**
     * Empty if no player is timed: built-in bots bound their own work.
     *
     * @param links the number on each map
     * @param isTimed by a player's number
     */
    public static Optional<WorstCase> of(
            Schedule schedule, List<Integer> links, IntPredicate isTimed, Rules rules, int gamesAtOnce) {
        // Every later round has the first one's maps and line-ups.
        int round = schedule.gamesInRound();
        double sum = 0;
        double longest = 0;
        for (int slot = 0; slot < round; slot++) {
            Schedule.Fixture fixture = schedule.fixture(slot);
            long timed = fixture.players().stream().filter(isTimed::test).count();
            double game = timed == 0 ? 0 : (double) timed * secondsForOneBot(links.get(fixture.map()), rules);
            sum += game;
            longest = Math.max(longest, game);
        }
        double total = sum * schedule.size() / round;
        // The last game may begin when all the others are over.
        double seconds = Double.isInfinite(total) ? total : (total - longest) / gamesAtOnce + longest;
        return sum == 0 ? Optional.empty() : Optional.of(new WorstCase(seconds, rules.gameSeconds() > 0));
    }

    /** A bot has at most one turn after each bid, and one before the first. */
    private static double secondsForOneBot(int links, Rules rules) {
        double turns = links * (orEndless(rules.maxBidsPerAuction()) + 1);
        return orEndless(rules.readySeconds())
                + Math.min(orEndless(rules.gameSeconds()), turns * orEndless(rules.turnSeconds()));
    }

    private static double orEndless(double limit) {
        return limit == 0 ? Double.POSITIVE_INFINITY : limit;
    }

    /** @param bankSetting what the reader calls the option that sets a time bank */
    public String sentence(String bankSetting) {
        String advice = hasBank ? "" : " Set " + bankSetting + " to bound it.";
        if (seconds > LONGEST_TOLD) {
            return "If the bots use all their time, it may never end." + advice;
        }
        Unit unit = UNITS.stream()
                .filter(each -> seconds >= 2 * each.seconds())
                .findFirst()
                .orElse(UNITS.get(UNITS.size() - 1));
        return "If the bots use all their time, it takes up to " + (long) Math.ceil(seconds / unit.seconds()) + " "
                + unit.name() + "." + advice;
    }
}
