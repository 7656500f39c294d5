package rectangularia.server.games;

import rectangularia.hosting.match.SeatReport;

/** How a company's bot has behaved in a game. */
public record BotUsage(double cpuSeconds, double slowestTurnSeconds, int fouls, boolean hasLog) {
    static BotUsage of(SeatReport report) {
        return new BotUsage(
                report.cpuSeconds(),
                report.slowestTurnSeconds(),
                report.fouls(),
                !report.log().isEmpty());
    }
}
