package rectangularia.server.replay;

import rectangularia.server.records.RecordKey;

/** A game up to the end of one auction. That part never changes, so it can be the key of a cache. */
record GameSoFar(RecordKey key, int lastAuction) {}
