package rectangularia.server.halls;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.StoredGame;

/**
 * What is stored of a game with people.
 *
 * @param people in the order of their numbers
 * @param fixedSeats whether the number of companies is settled, as it is in a branch and once a game has begun
 */
record StoredHall(StoredGame game, String code, HallOptions options, List<HallPerson> people, boolean fixedSeats) {
    Optional<HallPerson> personOf(@Nullable String browser) {
        return people.stream()
                .filter(person -> person.browser().equals(browser))
                .findFirst();
    }

    OptionalInt companyOf(@Nullable String browser) {
        return personOf(browser).map(HallPerson::company).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /** A copy, to read or to change. */
    HallRoster roster() {
        return new HallRoster(game.companies(), people);
    }

    /** Whether it is under way and needs nobody, because every company has been handed to a bot. */
    boolean playsItself() {
        return game.status() == GameStatus.RUNNING && game.companies().stream().noneMatch(Company::isForPerson);
    }
}
