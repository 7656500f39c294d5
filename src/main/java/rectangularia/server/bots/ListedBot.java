package rectangularia.server.bots;

import org.jspecify.annotations.Nullable;

/**
 * A bot in the list of all.
 *
 * @param team the name of the team that owns it, if one does
 * @param version the one that a new game would seat; null if there is a problem
 * @param problem why it cannot play
 */
public record ListedBot(
        String name,
        Source source,
        String summary,
        @Nullable String team,
        @Nullable String version,
        @Nullable String problem) {

    public enum Source {
        BUILT_IN,
        UPLOAD,
        FOLDER
    }
}
