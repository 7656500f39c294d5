package rectangularia.server.bots;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The exact bot that a game or a tournament keeps. */
public record BotVersion(String name, String version) {
    /** Fills the place of a company that is out of its game before a branch begins. */
    public static final BotVersion NOBODY = new BotVersion("(nobody)", "none");

    private static final Pattern STORED = Pattern.compile("(?:(\\d+|draft)-)?([0-9a-f]{32})");
    private static final String DRAFT = "draft-";

    static BotVersion draft(String name, String fingerprint) {
        return new BotVersion(name, DRAFT + fingerprint);
    }

    /** Unsaved code from the editor. It belongs to whoever started the game that seats it. */
    public boolean isDraft() {
        return version.startsWith(DRAFT);
    }

    /** The version as a list shows it: an upload's number, "draft", or the start of a fingerprint. */
    public String shortVersion() {
        Matcher stored = STORED.matcher(version);
        if (!stored.matches()) {
            return version;
        }
        return stored.group(1) == null ? version.substring(0, 7) : stored.group(1);
    }

    /** The key of its stored files. A built-in bot has none, and nor has a player of an imported game. */
    public Optional<String> fingerprint() {
        Matcher stored = STORED.matcher(version);
        return stored.matches() ? Optional.of(stored.group(2)) : Optional.empty();
    }
}
