package rectangularia.hosting.match;

import java.util.List;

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
        String log,
        Conduct conduct) {
    private static final int LAST_LINES = 30;
    private static final int LAST_CHARACTERS = 6000;

    public int fouls() {
        return conduct.fouls();
    }

    public boolean droppedOut() {
        return conduct.droppedOut();
    }

    /** The part of the log that is most likely to say why the bot stopped. */
    public String endOfLog() {
        List<String> lines = log.substring(Math.max(0, log.length() - LAST_CHARACTERS))
                .lines()
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
    }
}
