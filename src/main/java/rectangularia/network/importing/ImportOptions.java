package rectangularia.network.importing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The user's corrections. Whatever is left out is guessed.
 *
 * @param columns a heading, a column's number from 1, or {@code none}
 * @param routes ids, names or kinds of route; empty for the usual ones
 */
public record ImportOptions(
        Map<ColumnRole, String> columns, @Nullable Axes axes, List<String> routes) {
    public static final ImportOptions GUESS = new ImportOptions(Map.of(), null, List.of());
}
