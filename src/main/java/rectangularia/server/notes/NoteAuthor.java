package rectangularia.server.notes;

import org.jspecify.annotations.Nullable;
import rectangularia.server.records.Redaction;

/**
 * The team whose bot played a company from event {@code from} up to {@code to}. Branches store it as JSON.
 *
 * @param team null if it is unknown; only the staff may then read the notes
 */
record NoteAuthor(int company, int from, int to, @Nullable String team) {
    static final int END = Integer.MAX_VALUE;

    /** Whether it is the company's last bot, whose log the game keeps. */
    boolean playsToTheEnd() {
        return to == END;
    }

    Redaction.Stretch stretch() {
        return new Redaction.Stretch(company, from, to);
    }
}
