package rectangularia.server.comparisons;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.server.accounts.Caller;
import rectangularia.tournament.comparison.Finding;

/**
 * A stored comparison.
 *
 * @param team the id of the team that started it; null for the instructor
 * @param games the ids of the games started so far, in the plan's order
 * @param cutShort why it ended before the finding was settled or the plan played out
 */
record Comparison(
        String id,
        String bot,
        @Nullable String team,
        ComparisonPlan plan,
        List<String> games,
        Finding finding,
        boolean running,
        @Nullable String cutShort,
        Instant createdAt) {

    public String newName() {
        return "version\u00A0" + plan.newer().shortVersion();
    }

    public String oldName() {
        return "version\u00A0" + plan.older().shortVersion();
    }

    public String headline() {
        String sentence = running
                ? "Comparing " + newName() + " with " + oldName() + "…"
                : finding.headline(newName(), oldName());
        return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }

    /** The caller who owns the comparison's games, and whose quota they use. */
    Caller owner() {
        return new Caller(team == null ? Caller.Role.STAFF : Caller.Role.TEAM, plan.account(), "");
    }
}
