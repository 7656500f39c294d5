package rectangularia.server.games;

import java.util.List;
import java.util.stream.IntStream;
import rectangularia.hosting.match.SeatReport;

/** How a company's bot has behaved in a game. */
public record Usage(double cpuSeconds, double slowestTurnSeconds, int fouls, boolean hasLog) {
    static List<Usage> of(List<SeatReport> reports, List<Integer> fouls) {
        return IntStream.range(0, reports.size())
                .mapToObj(company -> of(reports.get(company), fouls.get(company)))
                .toList();
    }

    private static Usage of(SeatReport report, int fouls) {
        return new Usage(
                report.cpuSeconds(),
                report.slowestTurnSeconds(),
                fouls,
                !report.log().isEmpty());
    }
}
