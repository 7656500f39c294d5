package rectangularia.hosting.match;

/** What a bot used, did wrong and printed in one game. It stays out of the record, which holds no clock readings. */
public record SeatReport(double cpuSeconds, double slowestTurnSeconds, String log, int fouls) {}
