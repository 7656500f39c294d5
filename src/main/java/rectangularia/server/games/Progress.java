package rectangularia.server.games;

import rectangularia.server.records.RecordKey;

/** How far a game has come. */
public record Progress(RecordKey key, GameStatus status, int events) {}
