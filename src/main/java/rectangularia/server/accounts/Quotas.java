package rectangularia.server.accounts;

import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Refusal;

/** How much one team may store and start. The staff have no quota. */
@Component
public class Quotas {
    @SuppressWarnings("ImmutableEnumChecker") // A getter has no state.
    public enum Allowance {
        MAPS(Settings.Quota::maps, "maps; delete one first"),
        BOT_UPLOADS_PER_DAY(Settings.Quota::botUploadsPerDay, "bot uploads in 24 hours; try again later"),
        GAMES_PER_DAY(Settings.Quota::gamesPerDay, "games in 24 hours; try again later"),
        QUESTIONS_PER_DAY(Settings.Quota::gamesPerDay, "questions to its bots in 24 hours; use bot ask meanwhile"),
        GAMES_AT_ONCE(Settings.Quota::gamesAtOnce, "unfinished games; wait for one, or cancel it"),
        GAMES_WITH_PEOPLE(
                Settings.Quota::gamesAtOnce,
                "unfinished games with people; find one under Games, and finish or cancel it");

        private final ToIntFunction<Settings.Quota> limit;
        private final String advice;

        Allowance(ToIntFunction<Settings.Quota> limit, String advice) {
            this.limit = limit;
            this.advice = advice;
        }
    }

    private final AccountRepository accounts;
    private final Settings.Quota quota;

    Quotas(AccountRepository accounts, Settings settings) {
        this.accounts = accounts;
        quota = settings.quota();
    }

    /**
     * Refuses the request if the team has reached this quota. Call it in the transaction that stores the new item: it
     * locks the team's row, so that two requests cannot both take the last place.
     *
     * @param used counts how much of the quota the team with a given id has used
     */
    public void check(Caller caller, Allowance kind, ToLongFunction<String> used) {
        String team = caller.team();
        if (team == null) {
            return;
        }
        accounts.lock(team);
        int limit = kind.limit.applyAsInt(quota);
        if (used.applyAsLong(team) >= limit) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Your team has reached its quota of " + limit + " " + kind.advice + ".");
        }
    }
}
