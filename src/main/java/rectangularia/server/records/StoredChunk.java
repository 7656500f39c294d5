package rectangularia.server.records;

import java.util.List;

/**
 * A chunk as it is read back: still JSON, since most readers only pass it on.
 *
 * @param bidsSoFar the {@link BidsSoFar} before its first event
 * @param lines one event each
 */
public record StoredChunk(int first, String bidsSoFar, List<String> lines) {
    public int end() {
        return first + lines.size();
    }

    /** Those of the events from {@code from} up to {@code to} that this chunk has. */
    public List<String> between(int from, int to, Redaction redaction) {
        int begin = Math.max(from, first);
        return redaction.lines(begin, lines.subList(begin - first, Math.min(to, end()) - first));
    }

    public String bidsSoFar(Redaction redaction) {
        return redaction.bidsSoFar(first, bidsSoFar);
    }
}
