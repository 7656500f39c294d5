package rectangularia.server.records;

/** One attempt at a game. What it has stored never changes, so it is safe to cache. */
public record RecordKey(String game, int attempt, String map) {}
