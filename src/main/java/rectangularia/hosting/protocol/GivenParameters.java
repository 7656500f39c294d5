package rectangularia.hosting.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A bot's parameters, and what it has said about reading them in all its games. Safe to share between threads. */
public final class GivenParameters {
    public static final GivenParameters NONE = new GivenParameters(Map.of());

    private static final int MOST_OTHERS = 20;
    private static final int MAX_TEXT = 300;

    private final Map<String, String> values;
    private final SortedSet<String> read = new TreeSet<>();
    private @Nullable String problem;
    private boolean reports;
    private boolean played;

    public GivenParameters(Map<String, String> values) {
        this.values = values;
    }

    Map<String, String> values() {
        return values;
    }

    /** Consumes the line and returns true if it is the bot's report on which parameters it read. */
    boolean takes(byte[] line) {
        if (values.isEmpty()) {
            return false;
        }
        JsonNode said = new Reply(line, false).json();
        if (!said.path("type").asText().equals("params") || !said.path("read").isArray()) {
            return false;
        }
        note(said);
        return true;
    }

    private synchronized void note(JsonNode said) {
        reports = true;
        for (JsonNode each : said.path("read")) {
            String name = each.asText();
            if (values.containsKey(name) || read.size() < MOST_OTHERS) {
                read.add(values.containsKey(name) ? name : cut(name));
            }
        }
        if (problem == null && said.path("problem").isTextual()) {
            problem = cut(said.path("problem").asText());
        }
    }

    synchronized void botIsReady() {
        played = true;
    }

    /**
     * A warning of a bad value or an unread parameter. Parameters count as unread only if the bot reports its reads and
     * got to play.
     */
    public synchronized Optional<String> warning(String label) {
        if (problem != null) {
            return Optional.of("warning: in " + label + ", " + problem + ".");
        }
        List<String> unread =
                values.keySet().stream().filter(name -> !read.contains(name)).toList();
        if (!reports || !played || unread.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("warning: " + label + " never read " + phrase(unread) + ". It asked for "
                + (read.isEmpty() ? "none" : String.join(", ", read)) + ".");
    }

    public static String phrase(List<String> names) {
        return (names.size() == 1 ? "the parameter " : "the parameters ") + String.join(", ", names);
    }

    private static String cut(String text) {
        return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT);
    }
}
