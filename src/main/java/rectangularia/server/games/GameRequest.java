package rectangularia.server.games;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;

/**
 * The body that starts a game.
 *
 * @param map a map's id, or a sample map's name
 * @param seed a new one if left out
 * @param rules the options that differ from the defaults
 * @param isPrivate whether only the caller's team and the instructor may see it; false if left out
 */
public record GameRequest(
        @Nullable String map,
        @Nullable List<String> players,
        @Nullable Long seed,
        @Nullable Rules rules,
        @JsonProperty("private") @Nullable Boolean isPrivate) {}
