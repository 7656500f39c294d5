package rectangularia.server.halls;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.StoredGame;

/**
 * What is stored of a game with people.
 *
 * @param chairs in company order
 * @param fixedSeats whether the number of companies is settled, as it is in a branch and once a game has begun
 */
record StoredHall(StoredGame game, String code, HallOptions options, List<HallCompany> chairs, boolean fixedSeats) {
    OptionalInt companyOf(@Nullable String browser) {
        return IntStream.range(0, chairs.size())
                .filter(company ->
                        browser != null && browser.equals(chairs.get(company).browser()))
                .findFirst();
    }

    /** The companies that have a person. */
    Set<Integer> taken() {
        return IntStream.range(0, chairs.size())
                .filter(company -> chairs.get(company).browser() != null)
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Whether it is under way and needs nobody, because every seat has been handed to a bot. */
    boolean playsItself() {
        return game.status() == GameStatus.RUNNING
                && chairs.stream().noneMatch(chair -> chair.company().isForPerson());
    }
}
