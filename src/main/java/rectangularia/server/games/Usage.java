package rectangularia.server.games;

import rectangularia.hosting.SeatReport;

/** How a company's bot has behaved in a game. */
public record Usage(double cpuSeconds, double slowestTurnSeconds, int fouls, boolean hasLog) {
    public static Usage of(SeatReport report, int fouls) {
        return new Usage(
                report.cpuSeconds(),
                report.slowestTurnSeconds(),
                fouls,
                !report.log().isEmpty());
    }
}
