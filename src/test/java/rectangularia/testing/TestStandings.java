package rectangularia.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

public final class TestStandings {
    private TestStandings() {}

    /** A tournament's standings without their CPU times, which are the one thing that a seed does not fix. */
    public static JsonNode of(JsonNode tournament) {
        JsonNode standings = tournament.get("standings").deepCopy();
        standings.forEach(line -> ((ObjectNode) line).remove("cpuSeconds"));
        return standings;
    }
}
