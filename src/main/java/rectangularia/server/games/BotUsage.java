package rectangularia.server.games;

import java.util.List;
import java.util.stream.IntStream;
import rectangularia.hosting.match.SeatReport;

/** How a company's bot has behaved in a game. */
public record BotUsage(double cpuSeconds, double slowestTurnSeconds, int fouls, boolean hasLog) {
    static List<BotUsage> of(List<SeatReport> reports, List<Integer> fouls) {
        return IntStream.range(0, reports.size())
                .mapToObj(company -> of(reports.get(company), fouls.get(company)))
                .toList();
    }

    private static BotUsage of(SeatReport report, int fouls) {
        return new BotUsage(
                report.cpuSeconds(),
                report.slowestTurnSeconds(),
                fouls,
                !report.log().isEmpty());
    }
}
