package rectangularia.server.games;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.match.SeatReport;

/**
 * How a company's bot has behaved in a game.
 *
 * @param droppedOut whether a foul put it out of the game; null in games from release 1
 * @param secondsLeft in its time bank, if it has one
 * @param bidsRaised by the auctioneer; null in games from releases 1 and 2, like {@code bidsDeclined}
 * @param clockSeconds how long the game has waited for its turns; null in games from releases 1 and 2
 */
public record BotUsage(
        double cpuSeconds,
        double slowestTurnSeconds,
        int fouls,
        boolean hasLog,
        @Nullable Boolean droppedOut,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double secondsLeft,
        @Nullable Integer bidsRaised,
        @Nullable Integer bidsDeclined,
        @Nullable Double clockSeconds) {
    static BotUsage of(SeatReport report) {
        return new BotUsage(
                report.cpuSeconds(),
                report.slowestTurnSeconds(),
                report.fouls(),
                !report.log().isEmpty(),
                report.droppedOut(),
                Double.isFinite(report.secondsLeft()) ? report.secondsLeft() : null,
                report.conduct().raised(),
                report.conduct().declined(),
                report.clockSeconds());
    }
}
