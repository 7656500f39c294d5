package rectangularia.network.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import rectangularia.support.BadInputException;

/** The errors and warnings of one reading. */
final class Findings {
    static final int MAX_ERRORS = 50;
    private static final int MAX_OF_A_KIND = 10;

    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Repeats> repeatsByKind = new HashMap<>();

    private static final class Repeats {
        int count;
        int lastShown;
    }

    /** @throws BadInputException at the last error that is reported, so that a hopeless file is refused quickly */
    void error(MapFile file, int line, String message) {
        errors.add(file.at(line, message));
        if (errors.size() == MAX_ERRORS) {
            throw refusal();
        }
    }

    /** The errors so far and this one, after which reading cannot go on. */
    BadInputException fatal(MapFile file, int line, String message) {
        errors.add(file.at(line, message));
        return refusal();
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
        return new BadInputException(errors);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** A warning that a file can give on a million lines. Past the first few of its kind, they are only counted. */
    void warnOfKind(String kind, MapFile file, int line, Supplier<String> warning) {
        Repeats repeats = repeatsByKind.computeIfAbsent(kind, key -> new Repeats());
        if (++repeats.count <= MAX_OF_A_KIND) {
            repeats.lastShown = warnings.size();
            warnings.add(file.at(line, warning.get()));
        }
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        for (Repeats repeats : repeatsByKind.values()) {
            if (repeats.count > MAX_OF_A_KIND) {
                all.set(
                        repeats.lastShown,
                        all.get(repeats.lastShown) + " The same goes for "
                                + Phrases.whole(repeats.count - MAX_OF_A_KIND) + " more.");
            }
        }
        return all;
    }
}
