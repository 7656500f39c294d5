package rectangularia.server.comparisons;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.InProcessBot;
import rectangularia.server.bots.BotVersion;
import rectangularia.tournament.comparison.PairSetting;

/**
 * What a comparison is to play. Games 2n and 2n + 1 are a pair.
 *
 * @param maps their ids
 * @param account the id of whoever asked for it; null when accounts are off
 * @param rules null in a plan that release 2 stored
 */
record ComparisonPlan(
        BotVersion newer,
        BotVersion older,
        List<String> maps,
        long seed,
        int mostPairs,
        @Nullable String account,
        @Nullable Rules rules) {

    /** A plan from release 2 keeps that release's rules, so that all its games have the same rules. */
    Rules rulesOfGames() {
        return rules == null ? Rules.DEFAULT.withMaxBidsPerAuction(100_000) : rules;
    }

    PairSetting settingOf(int game) {
        return PairSetting.of(seed, game / 2, maps.size(), List.of());
    }

    List<BotVersion> playersOf(int game) {
        return Stream.concat(
                        Stream.of(game % 2 == 0 ? newer : older),
                        settingOf(game).rivals().stream().map(name -> new BotVersion(name, InProcessBot.VERSION)))
                .toList();
    }
}
