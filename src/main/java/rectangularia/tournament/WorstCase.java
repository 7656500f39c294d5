package rectangularia.tournament;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import rectangularia.auction.AuctionLength;
import rectangularia.auction.Event;
import rectangularia.auction.Rules;

/**
 * The longest that hosted bots can make a tournament take, by the clock, on an otherwise idle Linux machine.
 *
 * @param seconds infinite if the rules set no bound
 */
public record WorstCase(double seconds, boolean hasBank) {
    private static final double LONGEST_TOLD = 100 * 365 * 86_400.0;

    // A bot that tries can hold a game for a multiple of each limit. docs/bot-limits.md has these figures.
    private static final double READY_LIMITS = 11;
    private static final double TURN_LIMITS = 30;
    private static final double BANKS = 3;
    private static final double UNSEEN_SECONDS_A_TURN = 0.001;
    private static final double START_AND_END_SECONDS = 10;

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
        double seconds = schedule.seconds(
                gamesAtOnce, (map, player) -> isTimed.test(player) ? secondsForOneBot(links.get(map), rules) : 0);
        return seconds == 0 ? Optional.empty() : Optional.of(new WorstCase(seconds, rules.hasBank()));
    }

    /** A bot has at most one turn after each bid, and one before the first. */
    private static double secondsForOneBot(int links, Rules rules) {
        double turns = links * (AuctionLength.mostBids(rules, Event.Start.MAX_COMPANIES) + 1);
        double byBank = BANKS * orEndless(rules.forLinks(links).gameSeconds()) + turns * UNSEEN_SECONDS_A_TURN;
        return START_AND_END_SECONDS
                + READY_LIMITS * orEndless(rules.readySeconds())
                + Math.min(byBank, turns * TURN_LIMITS * orEndless(rules.turnSeconds()));
    }

    private static double orEndless(double limit) {
        return limit == 0 ? Double.POSITIVE_INFINITY : limit;
    }

    /** @param bankSetting what the reader calls the option that sets a time bank */
    public String sentence(String bankSetting) {
        return "If every bot stalls all it can, it "
                + (seconds > LONGEST_TOLD ? "may never end." : "takes up to " + inWords(seconds) + ".")
                + advice(bankSetting);
    }

    /** Empty if there is a bank. */
    public String advice(String bankSetting) {
        return hasBank ? "" : " Set " + bankSetting + " to bound it.";
    }

    /** Rounded up, as in "3 minutes". */
    public static String inWords(double seconds) {
        Unit unit = UNITS.stream()
                .filter(each -> seconds >= 2 * each.seconds())
                .findFirst()
                .orElse(UNITS.get(UNITS.size() - 1));
        return seconds <= 1 ? "1 second" : (long) Math.ceil(seconds / unit.seconds()) + " " + unit.name();
    }
}
