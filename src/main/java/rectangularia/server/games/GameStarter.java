package rectangularia.server.games;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Event;
import rectangularia.auction.Rules;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Quotas;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.settings.Settings;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;

/** Checks a request for a single game, and puts the game in the queue. */
@Service
public class GameStarter {

    private final GameRepository games;
    private final TransactionTemplate transaction;
    private final GameLifecycle lifecycle;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final Quotas quotas;
    private final Visibility visibility;

    private final int queueLimit;

    GameStarter(
            GameRepository games,
            TransactionTemplate transaction,
            GameLifecycle lifecycle,
            MapRepository maps,
            BotCatalog bots,
            Quotas quotas,
            Visibility visibility,
            Settings settings) {
        this.games = games;
        this.transaction = transaction;
        this.lifecycle = lifecycle;
        this.maps = maps;
        this.bots = bots;
        this.quotas = quotas;
        this.visibility = visibility;

        queueLimit = settings.limits().queuedGames();
    }

    /** Gives the new game's id. */
    String start(GameRequest request, Caller caller) {
        if (request.map() == null
                || request.players() == null
                || request.players().stream().anyMatch(Objects::isNull)) {
            throw new BadInputException("A game needs a \"map\" and a list of \"players\".");
        }
        Event.Start.checkCompanyCount(request.players().size());
        Rules rules = Objects.requireNonNullElse(request.rules(), Rules.DEFAULT);
        if (!caller.isInstructor()) {
            checkPracticeLimits(rules);
        }
        NewGame game = new NewGame(
                maps.forNewGame(request.map()).id(),
                Company.of(request.players().stream().map(bots::pin).toList()),
                rules,
                Objects.requireNonNullElseGet(request.seed(), Seeds::fresh),
                NewGame.Origin.byHand(caller.team()));
        return store(game, Boolean.TRUE.equals(request.isPrivate()), caller);
    }

    /** Starts a private game of exact versions under the usual rules, for the editor or a comparison, and gives its id. */
    public String startTrial(String map, List<BotVersion> players, long seed, Caller caller) {
        Event.Start.checkCompanyCount(players.size());
        return store(
                new NewGame(
                        maps.forNewGame(map).id(),
                        Company.of(players),
                        Rules.DEFAULT,
                        seed,
                        NewGame.Origin.byHand(caller.team())),
                true,
                caller);
    }

    private String store(NewGame game, boolean isPrivate, Caller caller) {
        transaction.executeWithoutResult(status -> {
            checkRoom(caller);
            lifecycle.start(game);
            // With accounts off there is nobody to keep it from.
            if (isPrivate && caller.account() != null) {
                visibility.keepPrivate(game.id(), caller.team());
            }
        });
        return game.id();
    }

    /** To be exact, it must be called in the transaction that stores the game. */
    public void checkDailyQuota(Caller caller) {
        quotas.check(
                caller,
                Quotas.Allowance.GAMES_PER_DAY,
                team -> games.countStartedSince(team, Instant.now().minus(Duration.ofDays(1))));
    }

    private void checkRoom(Caller caller) {
        checkDailyQuota(caller);
        quotas.check(caller, Quotas.Allowance.GAMES_AT_ONCE, team -> games.countSingle(GameLifecycle.UNFINISHED, team));
        if (games.countSingle(GameLifecycle.UNFINISHED, null) >= queueLimit) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The queue is full, with " + queueLimit + " games. Try again when some have finished.");
        }
    }

    /** Without these limits, one team's game could hold a thread, or fill the disk, for ever. */
    private static void checkPracticeLimits(Rules rules) {
        Rules most = Rules.DEFAULT;
        if (exceeds(rules.turnSeconds(), most.turnSeconds())
                || exceeds(rules.readySeconds(), most.readySeconds())
                || exceeds(rules.maxBidsPerAuction(), most.maxBidsPerAuction())) {
            throw Refusal.forbidden(
                    "A team may lower the limits on time and bids, but only the instructor may raise them.");
        }
    }

    private static boolean exceeds(double limit, double most) {
        return limit == 0 || limit > most;
    }
}
