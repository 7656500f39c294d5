package rectangularia.network.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import rectangularia.support.BadInputException;

/** The errors and warnings of one reading. */
public final class Findings {
    static final int MAX_ERRORS = 50;
    private static final int MAX_OF_A_KIND = 10;

    private final int mostErrors;
    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Integer> lastShown = new HashMap<>();

    /** A line of a file, at which errors and warnings can be reported. */
    public record Spot(Findings findings, String file, int line) {
        public void error(String message) {
            findings.errors.add(say(message));
            if (findings.errors.size() == findings.mostErrors) {
                throw findings.refusal();
            }
        }

        /** The errors so far and this one, after which reading cannot go on. */
        public BadInputException fatal(String message) {
            findings.errors.add(say(message));
            return findings.refusal();
        }

        public void warn(String message) {
            findings.warn(say(message));
        }

        /** A warning that a file can give on a million lines. Past the first few of its kind, they are only counted. */
        void warnOfKind(String kind, Supplier<String> message) {
            if (findings.counts.merge(file + kind, 1, Integer::sum) <= MAX_OF_A_KIND) {
                findings.lastShown.put(file + kind, findings.warnings.size());
                warn(message.get());
            }
        }

        String say(String message) {
            return file + ":" + line + ": " + message;
        }
    }

    /**
     * @param mostErrors the number of errors at which reading stops, so that a hopeless file is refused quickly
     */
    public Findings(int mostErrors) {
        this.mostErrors = mostErrors;
    }

    Spot at(MapFile file, int line) {
        return new Spot(this, file.toString(), line);
    }

    int errorCount() {
        return errors.size();
    }

    void stopIfAnyError() {
        if (!errors.isEmpty()) {
            throw refusal();
        }
    }

    private BadInputException refusal() {
        BadInputException refusal = new BadInputException(List.copyOf(errors));
        errors.clear();
        return refusal;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        lastShown.forEach((kind, last) -> {
            int more = counts.getOrDefault(kind, 0) - MAX_OF_A_KIND;
            all.set(last, all.get(last) + (more > 0 ? " The same goes for " + Phrases.whole(more) + " more." : ""));
        });
        return all;
    }
}
