package rectangularia.server.games;

import org.jspecify.annotations.Nullable;

/**
 * Which games a list shows. A parameter that is missing or empty lets all through.
 *
 * @param tournament a tournament's id, or {@link #NO_TOURNAMENT} for single games
 */
public record GameFilter(
        @Nullable String map,
        @Nullable String player,
        @Nullable String tournament) {
    public static final String NO_TOURNAMENT = "none";

    public GameFilter {
        map = clean(map);
        player = clean(player);
        tournament = clean(tournament);
    }

    public boolean isEmpty() {
        return map == null && player == null && tournament == null;
    }

    private static @Nullable String clean(@Nullable String value) {
        return value == null || value.isBlank() ? null : value.strip();
    }
}
