package rectangularia.server.branches;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;
import rectangularia.server.web.Forms;

/**
 * The form for a branch, as it was filled in.
 *
 * @param players in company order
 * @param privately null unless it was ticked
 */
record BranchFields(
        List<String> players,
        @BindParam("private") @Nullable String privately) {
    BranchFields {
        players = Forms.values(players);
    }

    public boolean isPrivate() {
        return privately != null;
    }
}
