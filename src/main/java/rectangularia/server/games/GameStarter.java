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
    public String start(GameRequest request, Caller caller) {
        if (request.map() == null
                || request.players() == null
                || request.players().stream().anyMatch(Objects::isNull)) {
            throw new BadInputException("A game needs a \"map\" and a list of \"players\".");
        }
        Event.Start.checkCompanyCount(request.players().size());
        NewGame game = NewGame.single(
                maps.forNewGame(request.map()).id(),
                Company.of(request.players().stream().map(this::pin).toList()),
                Objects.requireNonNullElse(request.rules(), Rules.DEFAULT),
                Objects.requireNonNullElseGet(request.seed(), Seeds::fresh),
                caller.team());
        return store(game, Boolean.TRUE.equals(request.isPrivate()), caller);
    }

    /** The current version of a bot, or {@link Company#PERSON} for a person. */
    public BotVersion pin(String player) {
        return player.equals(Company.PERSON.name()) ? Company.PERSON : bots.pin(player);
    }

    /** Starts a private game of exact versions for the editor or a comparison, and gives its id. */
    public String startTrial(String map, List<BotVersion> players, Rules rules, long seed, Caller caller) {
        Event.Start.checkCompanyCount(players.size());
        return store(
                NewGame.single(maps.forNewGame(map).id(), Company.of(players), rules, seed, caller.team()),
                true,
                caller);
    }

    /** Starts the game if the caller may, and gives its id. */
    public String store(NewGame game, boolean isPrivate, Caller caller) {
        if (!caller.isStaff()) {
            checkPracticeLimits(game.rules());
        }
        transaction.executeWithoutResult(status -> {
            checkRoom(caller, game.hasPeople());
            lifecycle.start(game);
            // With accounts off, everyone sees everything, so no game is private.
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

    /** Games with people are counted separately, so that abandoned ones never block games between bots. */
    private void checkRoom(Caller caller, boolean withPeople) {
        checkDailyQuota(caller);
        quotas.check(
                caller,
                withPeople ? Quotas.Allowance.GAMES_WITH_PEOPLE : Quotas.Allowance.GAMES_AT_ONCE,
                team -> games.countSingle(GameLifecycle.UNFINISHED, team, withPeople));
        if (games.countSingle(GameLifecycle.UNFINISHED, null, withPeople) >= queueLimit) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    withPeople
                            ? queueLimit + " games with people are unfinished. The instructor can cancel some."
                            : "The queue is full, with " + queueLimit + " games. Try again when some have finished.");
        }
    }

    /** Without these limits, one team's game could hold a thread, or fill the disk, for ever. */
    private static void checkPracticeLimits(Rules rules) {
        Rules most = Rules.DEFAULT;
        if (exceeds(rules.turnSeconds(), most.turnSeconds())
                || exceeds(rules.readySeconds(), most.readySeconds())
                || (exceeds(rules.maxBidsPerAuction(), most.briskAfter()) && rules.briskAfter() > most.briskAfter())) {
            throw Refusal.forbidden(
                    "A team may lower the limits on time and bids, but only the instructor may raise them.");
        }
    }

    private static boolean exceeds(double limit, double most) {
        return limit == 0 || limit > most;
    }
}
