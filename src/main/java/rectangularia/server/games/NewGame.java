package rectangularia.server.games;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.server.storage.Ids;

/**
 * A game about to be stored.
 *
 * @param id may have a prefix such as "hall-", which is only for people to read
 * @param map the id of a stored map
 */
public record NewGame(String id, String map, List<Company> companies, Rules rules, long seed, Origin origin) {
    public NewGame(String map, List<Company> companies, Rules rules, long seed, Origin origin) {
        this(Ids.next(), map, companies, rules, seed, origin);
    }

    /** A game that somebody has asked for. The team is null for the instructor. */
    public static NewGame single(String map, List<Company> companies, Rules rules, long seed, @Nullable String team) {
        return companies.stream().anyMatch(Company::isForPerson)
                ? new NewGame("hall-" + Ids.next(), map, companies, rules, seed, Origin.of(GameKind.PEOPLE, team))
                : new NewGame(map, companies, rules, seed, Origin.of(GameKind.SINGLE, team));
    }

    boolean hasPeople() {
        return origin.kind() == GameKind.PEOPLE;
    }

    public static NewGame onLadder(String map, List<Company> companies, Rules rules, long seed) {
        return new NewGame("ladder-" + Ids.next(), map, companies, rules, seed, Origin.of(GameKind.LADDER, null));
    }

    public record Origin(
            GameKind kind,
            @Nullable String team,
            @Nullable String tournament,
            @Nullable Integer slot) {
        public static Origin tournament(String tournament, int slot) {
            return new Origin(GameKind.TOURNAMENT, null, tournament, slot);
        }

        static Origin of(GameKind kind, @Nullable String team) {
            return new Origin(kind, team, null, null);
        }
    }
}
