package rectangularia.server.rounds;

import org.jspecify.annotations.Nullable;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entry;

/**
 * What plays for a team in one round.
 *
 * @param attempt its last upload before the deadline, if that could not be entered
 * @param replaced whether the staff chose the entry after the deadline
 */
public record RoundEntry(Entry entry, @Nullable UploadedVersion attempt, boolean replaced) {
    public String team() {
        return entry.team();
    }

    public boolean plays() {
        return entry.bot() != null;
    }
}
