package rectangularia.server.bots;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One version of an uploaded bot.
 *
 * @param team the id of the team that owns it; null for the instructor
 * @param droppedOut whether a foul put it out of a check game
 * @param createdAt when it arrived, which is before it was checked
 */
public record UploadedVersion(
        String name,
        int number,
        @Nullable String team,
        String fingerprint,
        Verdict verdict,
        boolean droppedOut,
        Instant createdAt) {

    public enum Verdict {
        PASSED,
        /** It plays, but the check saw it do something wrong. */
        FOULED,
        /** It does not build, or does not get ready. */
        REFUSED
    }

    /** Names that differ only in case are one name. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public boolean canPlay() {
        return verdict != Verdict.REFUSED;
    }

    /** Whether it may be a team's entry. */
    public boolean isGood() {
        return canPlay() && !droppedOut;
    }

    /** A folder bot's version is its fingerprint alone. */
    public BotVersion version() {
        return new BotVersion(name, number + "-" + fingerprint);
    }
}
