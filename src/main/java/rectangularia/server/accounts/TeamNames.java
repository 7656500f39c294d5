package rectangularia.server.accounts;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells other packages, which store a team's id, what the team is called. */
@Component
public class TeamNames {
    private final AccountRepository accounts;

    TeamNames(AccountRepository accounts) {
        this.accounts = accounts;
    }

    /** Empty for what no team owns. */
    public Optional<String> nameOf(@Nullable String team) {
        return Optional.ofNullable(team).flatMap(accounts::byId).map(Account::name);
    }
}
