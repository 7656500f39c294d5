package rectangularia.server.games;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which games a list shows. A parameter that is missing or empty matches every game.
 *
 * @param tournament a tournament's id, or {@link #NO_TOURNAMENT} for single games
 */
public record GameFilter(
        @Nullable String map,
        @Nullable String player,
        @Nullable String tournament) {
    public static final String NO_TOURNAMENT = "none";

    /** What there is to filter by. */
    public record Choices(List<Named> maps, List<String> players, List<Named> tournaments) {}

    public record Named(String id, String name) {}

    public GameFilter {
        map = clean(map);
        player = clean(player);
        tournament = clean(tournament);
    }

    private static @Nullable String clean(@Nullable String value) {
        return value == null || value.isBlank() ? null : value.strip();
    }
}
