package rectangularia.server.halls;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the host's list of people.
 *
 * @param company null for someone who was removed
 */
record ListedPerson(int number, String name, @Nullable Integer company) {
    static List<ListedPerson> of(StoredHall stored) {
        return stored.people().stream()
                .filter(person -> person.plays() || person.removed())
                .map(person -> new ListedPerson(person.number(), person.name(), person.company()))
                .toList();
    }
}
