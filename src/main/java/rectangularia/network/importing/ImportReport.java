package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.network.files.Phrases;

/** What an import guessed, merged and left out. It is filled as the work goes on, so it outlives a refusal. */
public final class ImportReport {
    /** @param chosen the column's number from 1, or 0 for none */
    public record ColumnChoice(String table, String role, boolean required, List<String> headings, int chosen) {}

    public record RouteChoice(String id, String name, String kind, boolean chosen) {}

    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<ColumnChoice> columns = new ArrayList<>();
    private final List<RouteChoice> routes = new ArrayList<>();
    private @Nullable Axes axes;

    public List<String> notes() {
        return notes;
    }

    public List<ColumnChoice> columns() {
        return columns;
    }

    public List<RouteChoice> routes() {
        return routes;
    }

    /** Null for a feed. */
    public @Nullable Axes axes() {
        return axes;
    }

    void setAxes(Axes taken) {
        axes = taken;
    }

    /** What may well be wrong, which joins the map's own warnings. */
    void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        return warnings;
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Says nothing if there are no names. The sentence has %s where their count and the noun go. */
    void note(String sentence, String noun, Collection<String> names) {
        if (!names.isEmpty()) {
            note(sentence.replace("%s", Phrases.count(names.size(), noun)) + ": " + Phrases.some(List.copyOf(names))
                    + ".");
        }
    }
}
