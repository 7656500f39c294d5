package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rectangularia.network.files.Findings;
import rectangularia.network.files.Phrases;

/** What an import guessed, merged and left out. It is filled as the work goes on, so it outlives a refusal. */
public final class ImportReport {
    /** @param chosen the column's number from 1, or 0 for none */
    public record ColumnChoice(String table, String role, boolean required, List<String> headings, int chosen) {}

    public record RouteChoice(String id, String name, String kind, boolean chosen) {}

    /** The first error ends an import. The warnings, of what may well be wrong, join those of the map. */
    final Findings findings = new Findings(1);

    private final List<String> notes = new ArrayList<>();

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

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Says nothing if there are no names. The sentence has %s where their count and the noun go. */
    void note(String sentence, String noun, Collection<String> names) {
        filledIn(sentence, noun, names).ifPresent(this::note);
    }

    void warn(String sentence, String noun, Collection<String> names) {
        filledIn(sentence, noun, names).ifPresent(findings::warn);
    }

    private static Optional<String> filledIn(String sentence, String noun, Collection<String> names) {
        String text = sentence.replace("%s", Phrases.count(names.size(), noun)) + ": "
                + Phrases.some(List.copyOf(names)) + ".";
        return names.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
