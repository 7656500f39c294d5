package rectangularia.server.accounts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/**
 * Whose work an upload or a choice is.
 *
 * @param team the id of the team that it belongs to; null for the staff's own
 * @param staff the name of the member of staff who does it for that team, if one does
 */
public record Author(@Nullable String team, @Nullable String staff) {
    public static Author of(Caller caller) {
        return new Author(caller.team(), null);
    }

    /** @param team the id or the name of the team that a request says it is for; empty for the caller's own */
    public static Author of(Caller caller, String team, TeamNames teams) {
        if (team.isEmpty() || team.equals(caller.team()) || (caller.team() != null && team.equals(caller.name()))) {
            return of(caller);
        }
        if (!caller.isStaff()) {
            throw Refusal.forbidden("Only the staff may act for another team.");
        }
        List<Team> all = teams.present();
        Team found = all.stream()
                .filter(each -> each.id().equals(team))
                .findFirst()
                .or(() -> all.stream().filter(each -> each.name().equals(team)).findFirst())
                .orElseThrow(() -> new BadInputException("There is no team \"" + team + "\"."));
        return new Author(found.id(), caller.name());
    }
}
