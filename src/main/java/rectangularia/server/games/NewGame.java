package rectangularia.server.games;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.server.storage.Ids;

/** A game about to be stored. Its map is a stored map's id. */
public record NewGame(String id, String map, List<Company> companies, Rules rules, long seed, Origin origin) {
    /** Begins the id of each game of the ladder, by which lists leave it out and queues know it. No other id can. */
    public static final String LADDER_PREFIX = "ladder-";

    /** Begins the id of each game with people in it. Such a game is in no queue, and is never begun again. */
    public static final String PEOPLE_PREFIX = "hall-";

    public NewGame(String map, List<Company> companies, Rules rules, long seed, Origin origin) {
        this(Ids.next(), map, companies, rules, seed, origin);
    }

    /** A game that somebody has asked for. The team is null for the instructor. */
    public static NewGame single(String map, List<Company> companies, Rules rules, long seed, @Nullable String team) {
        String prefix = companies.stream().anyMatch(Company::isForPerson) ? PEOPLE_PREFIX : "";
        return new NewGame(prefix + Ids.next(), map, companies, rules, seed, Origin.byHand(team));
    }

    boolean hasPeople() {
        return id.startsWith(PEOPLE_PREFIX);
    }

    public static NewGame onLadder(String map, List<Company> companies, Rules rules, long seed) {
        return new NewGame(LADDER_PREFIX + Ids.next(), map, companies, rules, seed, Origin.byHand(null));
    }

    public record Origin(
            @Nullable String team,
            @Nullable String tournament,
            @Nullable Integer slot,
            boolean imported) {
        public static Origin tournament(String tournament, int slot) {
            return new Origin(null, tournament, slot, false);
        }

        static Origin byHand(@Nullable String team) {
            return new Origin(team, null, null, false);
        }

        static Origin imported(@Nullable String team) {
            return new Origin(team, null, null, true);
        }
    }
}
