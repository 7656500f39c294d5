package rectangularia.server.games;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Result;
import rectangularia.auction.Rules;
import rectangularia.server.records.RecordKey;

/**
 * A game as routes show it.
 *
 * @param teamName of the team that started or imported it; null for the instructor
 * @param attempt how many times it was begun; an interrupted game is begun again
 * @param events how many events its record has so far
 * @param results in company order; empty until it is finished
 * @param note says so if the staff ended it early or took a bot out
 */
public record StoredGame(
        String id,
        GameStatus status,
        String map,
        String mapName,
        List<Company> companies,
        long seed,
        Rules rules,
        @Nullable String tournament,
        @JsonIgnore @Nullable String team,
        @Nullable String teamName,
        @JsonIgnore GameKind kind,
        int attempt,
        int events,
        List<Result> results,
        List<BotUsage> usages,
        @Nullable String failure,
        @Nullable String note,
        Instant createdAt) {

    /** Whether it began with people in it. */
    public boolean hasPeople() {
        return kind == GameKind.PEOPLE;
    }

    @JsonProperty
    public boolean imported() {
        return kind == GameKind.IMPORTED;
    }

    public RecordKey recordKey() {
        return new RecordKey(id, attempt, map);
    }
}
