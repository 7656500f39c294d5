package rectangularia.hosting.match;

import java.util.List;
import rectangularia.hosting.process.MarkedLog;

/**
 * What a bot used, did wrong and printed in one game. It stays out of the record, which holds no clock readings.
 *
 * @param clockSeconds how long the game waited for its turns
 * @param secondsLeft in its time bank; infinite if it has none
 */
public record SeatReport(
        double cpuSeconds,
        double clockSeconds,
        double slowestTurnSeconds,
        double secondsLeft,
        MarkedLog markedLog,
        Conduct conduct) {
    private static final int LAST_LINES = 30;
    private static final int LAST_CHARACTERS = 6000;

    public SeatReport(
            double cpuSeconds,
            double clockSeconds,
            double slowestTurnSeconds,
            double secondsLeft,
            String log,
            Conduct conduct) {
        this(cpuSeconds, clockSeconds, slowestTurnSeconds, secondsLeft, MarkedLog.unmarked(log), conduct);
    }

    public String log() {
        return markedLog.text();
    }

    public int fouls() {
        return conduct.fouls();
    }

    public boolean droppedOut() {
        return conduct.droppedOut();
    }

    /** The part of the log that is most likely to say why the bot stopped. */
    public String endOfLog() {
        String log = log();
        List<String> lines = log.substring(Math.max(0, log.length() - LAST_CHARACTERS))
                .lines()
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
    }
}
