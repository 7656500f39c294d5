package rectangularia.server.games;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.server.storage.Ids;

/** A game about to be stored. Its map is a stored map's id. */
public record NewGame(String id, String map, List<Company> companies, Rules rules, long seed, Origin origin) {
    /** Begins the id of each game of the ladder, by which lists leave it out and queues know it. No other id can. */
    public static final String LADDER_PREFIX = "ladder-";

    public NewGame(String map, List<Company> companies, Rules rules, long seed, Origin origin) {
        this(Ids.next(), map, companies, rules, seed, origin);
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
