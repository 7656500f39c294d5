package rectangularia.cli;

import picocli.CommandLine.Option;
import rectangularia.auction.BudgetRule;
import rectangularia.auction.Rules;

/** The flags for a game's options. */
final class RuleOptions {
    @Option(
            names = {"-t", "--time"},
            paramLabel = "SECONDS",
            description = "CPU time for a turn, or 0 for no limit (default: ${DEFAULT-VALUE}).")
    double turnSeconds = Rules.DEFAULT.turnSeconds();

    @Option(
            names = "--ready-time",
            paramLabel = "SECONDS",
            description = "CPU time to get ready, or 0 for no limit (default: ${DEFAULT-VALUE}).")
    double readySeconds = Rules.DEFAULT.readySeconds();

    @Option(
            names = "--game-time",
            paramLabel = "SECONDS",
            description = "A time bank: CPU time for all of a bot's turns in a game (default: none).")
    double gameSeconds = Rules.DEFAULT.gameSeconds();

    @Option(names = "--budget", paramLabel = "RULE", description = "network (the default) or direct.")
    BudgetRule budget = Rules.DEFAULT.budget();

    @Option(
            names = "--switch-penalty",
            paramLabel = "KM",
            description = "What a change of company costs a traveller (default: ${DEFAULT-VALUE}).")
    double switchPenalty = Rules.DEFAULT.switchPenalty();

    @Option(names = "--increment", paramLabel = "LIRA", description = "The least raise (default: ${DEFAULT-VALUE}).")
    long increment = Rules.DEFAULT.increment();

    @Option(names = "--years", paramLabel = "N", description = "Years of revenue (default: ${DEFAULT-VALUE}).")
    int years = Rules.DEFAULT.years();

    @Option(
            names = "--max-bids",
            paramLabel = "N",
            description = "Bids at which an auction closes, or 0 for no limit (default: ${DEFAULT-VALUE}).")
    int maxBids = Rules.DEFAULT.maxBidsPerAuction();

    Rules rules() {
        return new Rules(switchPenalty, increment, years, budget, maxBids, turnSeconds, readySeconds, gameSeconds);
    }
}
