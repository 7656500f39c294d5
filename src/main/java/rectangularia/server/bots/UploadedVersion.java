package rectangularia.server.bots;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One version of an uploaded bot.
 *
 * @param team the id of the team that owns it; null for the instructor
 * @param droppedOut whether a foul put it out of a check game, or it finished none
 * @param createdAt when it arrived, which is before it was checked
 * @param hasFiles false for an upload that release 2 or earlier refused
 * @param entering false if it was saved without entering
 * @param staff the name of the member of staff who uploaded it for the team, if one did
 */
public record UploadedVersion(
        String name,
        int number,
        @Nullable String team,
        String fingerprint,
        Verdict verdict,
        boolean droppedOut,
        Instant createdAt,
        boolean hasFiles,
        boolean entering,
        @Nullable String staff) {

    public static final String NO_FILES =
            "That upload was refused by an earlier release, which did not keep its files.";

    /** A team's own upload, whose files are kept. */
    public UploadedVersion(
            String name,
            int number,
            @Nullable String team,
            String fingerprint,
            Verdict verdict,
            boolean droppedOut,
            Instant createdAt) {
        this(name, number, team, fingerprint, verdict, droppedOut, createdAt, true, true, null);
    }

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

    /** Whether a team may enter it. The staff may enter any version that has files. */
    public boolean isGood() {
        return canPlay() && !droppedOut;
    }

    /** Whether it became its team's entry when it arrived, unless another was pinned. */
    public boolean entersByItself() {
        return entering && isGood();
    }

    /** A folder bot's version is its fingerprint alone. */
    public BotVersion version() {
        return new BotVersion(name, number + "-" + fingerprint);
    }
}
