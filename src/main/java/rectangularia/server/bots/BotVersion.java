package rectangularia.server.bots;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The exact bot that a game or a tournament keeps. */
public record BotVersion(String name, String version) {
    private static final Pattern STORED = Pattern.compile("(?:\\d+-)?([0-9a-f]{32})");

    /** The key of its stored files. A built-in bot has none, and nor has a player of an imported game. */
    public Optional<String> fingerprint() {
        Matcher stored = STORED.matcher(version);
        return stored.matches() ? Optional.of(stored.group(1)) : Optional.empty();
    }
}
