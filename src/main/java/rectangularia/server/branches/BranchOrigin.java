package rectangularia.server.branches;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.stereotype.Component;
import rectangularia.server.games.StoredGame;
import rectangularia.server.web.PagePart;

/** Adds a branch's original game and auction to the branch's page. */
@Component
class BranchOrigin implements PagePart {
    private final BranchRepository branches;

    BranchOrigin(BranchRepository branches) {
        this.branches = branches;
    }

    @Override
    public Set<String> pages() {
        return Set.of("games/game");
    }

    @Override
    public void addTo(Map<String, Object> model) {
        StoredGame game = (StoredGame) Objects.requireNonNull(model.get("game"));
        branches.find(game.id()).ifPresent(branch -> {
            model.put("branch", branch);
            branches.originalOf(branch).ifPresent(original -> model.put("original", original));
        });
    }
}
