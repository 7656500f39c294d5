package rectangularia.server.games;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;
import rectangularia.server.web.Forms;

/**
 * The form for a new game, as it was filled in.
 *
 * @param players one for each seat, and empty for a seat that stays free
 * @param privately null unless it was ticked
 */
record GameFields(
        @Nullable String map,
        List<String> players,
        @Nullable String seed,
        @BindParam("private") @Nullable String privately) {
    GameFields {
        players = Forms.values(players);
    }

    public boolean isPrivate() {
        return privately != null;
    }

    GameRequest request(TypedRules rules) {
        List<String> seated = players.stream().filter(name -> !name.isEmpty()).toList();
        return new GameRequest(map, seated, RuleFields.seed(seed), rules.rules(), isPrivate());
    }
}
