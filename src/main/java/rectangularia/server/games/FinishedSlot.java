package rectangularia.server.games;

import rectangularia.server.records.RecordKey;

/** A place in a tournament's schedule, and the record of the game that finished there. */
public record FinishedSlot(int slot, RecordKey key) {}
