package rectangularia.server.branches;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Event;
import rectangularia.auction.Labels;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameStarter;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.NewGame;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Summary;
import rectangularia.server.visibility.Visibility;
import rectangularia.support.BadInputException;

/** Checks a request for a branch, and starts it. */
@Service
class BranchStarter {
    /** The form's value for keeping the bot version that played the company in the original. */
    static final String SAME = "(same)";

    /**
     * The opening of one auction of a game.
     *
     * @param events the number of the game's events, up to and including this opening
     * @param dropouts the companies that were out of the game by then
     */
    record Opening(int auction, int events, Set<Integer> dropouts) {}

    private final BranchRepository branches;
    private final RecordRepository records;
    private final GameStarter starter;
    private final Visibility visibility;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;

    BranchStarter(
            BranchRepository branches,
            RecordRepository records,
            GameStarter starter,
            Visibility visibility,
            TransactionTemplate transaction,
            ApplicationEventPublisher events) {
        this.branches = branches;
        this.records = records;
        this.starter = starter;
        this.visibility = visibility;
        this.transaction = transaction;
        this.events = events;
    }

    /** In order. In an unfinished game, the last may be of an auction that is still open. */
    List<Opening> openings(StoredGame game) {
        Summary summary = records.summary(game.recordKey(), 0, game.events());
        List<Integer> places = new ArrayList<>(
                summary.auctions().stream().map(Summary.ClosedAuction::from).toList());
        int next = places.isEmpty()
                ? afterDismissals(summary)
                : summary.auctions().get(places.size() - 1).to();
        if (game.status() != GameStatus.FINISHED && next < game.events()) {
            places.add(next);
        }
        List<Summary.FoulAt> departures = summary.fouls().stream()
                .filter(each -> each.foul().out() == Event.Foul.Out.GAME)
                .toList();
        return IntStream.range(0, places.size())
                .mapToObj(index -> new Opening(
                        index + 1,
                        places.get(index) + 1,
                        departures.stream()
                                .filter(each -> each.at() < places.get(index))
                                .map(each -> each.foul().company())
                                .collect(Collectors.toSet())))
                .toList();
    }

    private static int afterDismissals(Summary summary) {
        int at = 1;
        while (at <= summary.fouls().size() && summary.fouls().get(at - 1).at() == at) {
            at++;
        }
        return at;
    }

    /**
     * Whether a branch may keep the company's bot version. An imported game has only its bots' names. Another team's
     * draft is not allowed, because whoever starts a game with a draft may read the draft's log.
     */
    static boolean mayKeep(StoredGame game, Company company, Caller caller) {
        return !game.imported()
                && !company.isForPerson()
                && (!company.bot().isDraft() || caller.speaksFor(game.team()));
    }

    /** @param players for each company, a bot's name, a person or {@link #SAME} */
    String start(StoredGame original, int auction, List<String> players, boolean isPrivate, Caller caller) {
        List<Opening> openings = openings(original);
        if (auction < 1 || auction > openings.size()) {
            throw new BadInputException("The game has no auction " + auction + ". It has had " + openings.size() + ".");
        }
        Opening opening = openings.get(auction - 1);
        NewGame branch = NewGame.single(
                original.map(),
                companies(original, opening, players, caller),
                original.rules(),
                original.seed(),
                caller.team());
        transaction.executeWithoutResult(status -> {
            starter.store(branch, isPrivate, caller);
            Branch point = new Branch(original.id(), original.attempt(), auction, opening.events());
            branches.add(branch.id(), point);
            events.publishEvent(new BranchStored(branch.id(), point));
            // A branch repeats the original's events, so it must be hidden whenever the original is.
            if (visibility.isHidden(original.id())) {
                visibility.keepPrivate(branch.id(), caller.team());
            }
            if (original.tournament() != null) {
                visibility.hideWith(branch.id(), original.tournament());
            }
        });
        return branch.id();
    }

    private List<Company> companies(StoredGame original, Opening opening, List<String> players, Caller caller) {
        List<Company> before = original.companies();
        if (players.size() != before.size()) {
            throw new BadInputException("Choose a player for each of the " + before.size() + " companies.");
        }
        List<BotVersion> bots = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int number = 0; number < before.size(); number++) {
            Company company = before.get(number);
            String player = players.get(number);
            boolean out = opening.dropouts().contains(number);
            boolean kept = player.equals(SAME) && mayKeep(original, company, caller);
            if (!out && !kept && (player.isEmpty() || player.equals(SAME))) {
                throw new BadInputException("Choose who plays on for " + company.label() + ".");
            }
            BotVersion bot = out ? BotVersion.NOBODY : kept ? company.bot() : starter.pin(player);
            bots.add(bot);
            names.add(out || kept ? company.label() : Company.nameOf(bot));
        }
        List<String> labels = Labels.of(names);
        return IntStream.range(0, before.size())
                .mapToObj(number -> before.get(number).givenTo(bots.get(number), labels.get(number)))
                .toList();
    }
}
