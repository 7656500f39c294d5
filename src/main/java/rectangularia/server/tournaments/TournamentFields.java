package rectangularia.server.tournaments;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.server.games.RuleFields;
import rectangularia.server.games.TypedRules;
import rectangularia.server.web.Forms;
import rectangularia.support.Json;
import rectangularia.tournament.LineUps;

/** The form for a new tournament, as it was filled in. */
record TournamentFields(
        @Nullable String name,
        List<String> maps,
        List<String> players,
        @Nullable String lineUps,
        @Nullable String tableSize,
        @Nullable String games,
        @Nullable String seed) {
    TournamentFields {
        maps = Forms.values(maps);
        players = Forms.values(players);
    }

    TournamentRequest request(TypedRules rules) {
        return new TournamentRequest(
                name,
                maps,
                players,
                RuleFields.number(games, "The number of games", BigDecimal::intValueExact),
                RuleFields.seed(seed),
                Json.read(Json.write(Objects.requireNonNullElse(lineUps, "together")), LineUps.class),
                RuleFields.number(tableSize, "The number of players in a game", BigDecimal::intValueExact),
                rules.rules());
    }
}
