package rectangularia.server.records;

import org.jspecify.annotations.Nullable;

/**
 * A chunk in the form that is stored, which takes far less memory than its events.
 *
 * @param summary null if it has nothing
 */
@SuppressWarnings("ArrayRecordComponent")
public record PackedChunk(int first, int end, String bidsSoFar, byte[] events, byte @Nullable [] summary) {}
