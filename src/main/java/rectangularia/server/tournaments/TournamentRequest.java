package rectangularia.server.tournaments;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;
import rectangularia.tournament.LineUps;

/**
 * The body that starts a tournament.
 *
 * @param maps ids, or sample maps' names
 * @param games for each map and line-up
 * @param lineUps everyone together if left out, or balanced if there is a {@code tableSize}
 * @param tableSize the players in each game of balanced line-ups
 */
record TournamentRequest(
        @Nullable String name,
        @Nullable List<String> maps,
        @Nullable List<String> players,
        @Nullable Integer games,
        @Nullable Long seed,
        @Nullable LineUps lineUps,
        @Nullable Integer tableSize,
        @Nullable Rules rules) {

    LineUps chosenLineUps() {
        return Objects.requireNonNullElse(lineUps, tableSize == null ? LineUps.TOGETHER : LineUps.BALANCED);
    }

    static List<String> names(@Nullable List<String> names, String field) {
        if (names == null || names.stream().anyMatch(Objects::isNull)) {
            throw new BadInputException("A tournament needs a list of \"" + field + "\".");
        }
        return names;
    }

    /** With a new seed, if the request has none. */
    TournamentFormat format() {
        return new TournamentFormat(
                chosenLineUps(),
                Objects.requireNonNullElse(tableSize, 0),
                Objects.requireNonNullElse(games, 0),
                Objects.requireNonNullElseGet(seed, Seeds::fresh),
                Objects.requireNonNullElse(rules, Rules.DEFAULT));
    }
}
