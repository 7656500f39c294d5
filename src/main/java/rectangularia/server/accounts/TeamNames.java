package rectangularia.server.accounts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells other packages, which store a team's id, what the team is called. */
@Component
public class TeamNames {
    private final AccountRepository accounts;
    private final TeamRepository teams;

    TeamNames(AccountRepository accounts, TeamRepository teams) {
        this.teams = teams;
        this.accounts = accounts;
    }

    /** Empty for what no team owns. */
    public Optional<String> nameOf(@Nullable String team) {
        return Optional.ofNullable(team).map(id -> byId().get(id));
    }

    /** From 0 to 15, for a removed team too. */
    public int colourOf(String team) {
        return teams.get(team).colour();
    }

    /** The names of all teams, removed ones too. */
    public Map<String, String> byId() {
        return teams.names();
    }

    /** The teams that have not been removed, by name. */
    public List<Team> present() {
        return teams.present();
    }

    /** A team as a caller, for work that the server finishes on its behalf. Empty once it is removed. */
    public Optional<Caller> callerOf(String team) {
        return accounts.byId(team)
                .filter(account -> account.kind() == AccountKind.TEAM)
                .map(Account::caller);
    }
}
