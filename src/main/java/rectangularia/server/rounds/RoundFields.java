package rectangularia.server.rounds;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.server.web.Forms;
import rectangularia.support.Json;
import rectangularia.tournament.LineUps;

/**
 * The form for a round, as it was filled in.
 *
 * @param teamMaps null unless it was ticked
 * @param players the guests, who play beside the teams
 */
record RoundFields(
        @Nullable String name,
        @Nullable String deadline,
        @Nullable String zone,
        List<String> maps,
        @Nullable String teamMaps,
        List<String> players,
        @Nullable String lineUps,
        @Nullable String tableSize,
        @Nullable String games,
        @Nullable String seed,
        @Nullable String hiding) {
    private static final String TICKED = "on";

    static final RoundFields FRESH =
            new RoundFields(null, null, null, List.of(), TICKED, List.of(), null, null, null, null, null);

    RoundFields {
        maps = Forms.values(maps);
        players = Forms.values(players);
    }

    static RoundFields of(Round round) {
        return like(
                round.name(), round.deadline(), String.valueOf(round.options().seed()), round);
    }

    /** With the other round's maps and options. */
    static RoundFields like(String name, ZonedDateTime deadline, @Nullable String seed, Round other) {
        RoundOptions options = other.options();
        return new RoundFields(
                name,
                deadline.toLocalDateTime().toString(),
                deadline.getZone().getId(),
                other.maps(),
                options.teamMaps() ? TICKED : null,
                options.guests(),
                Json.MAPPER.valueToTree(options.lineUps()).asText(),
                options.lineUps() == LineUps.BALANCED ? String.valueOf(options.tableSize()) : null,
                String.valueOf(options.games()),
                seed,
                options.hiding().name());
    }
}
