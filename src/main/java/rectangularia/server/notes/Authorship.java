package rectangularia.server.notes;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.branches.Branch;
import rectangularia.server.branches.BranchRepository;
import rectangularia.server.branches.BranchStored;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.visibility.Visibility;

/**
 * Works out which team's bot wrote each part of a record. Some parts have no {@link NoteAuthor}, and so are open to
 * all: the turns of people, of built-in bots and of the instructor's bots, and all tournament and imported games.
 */
@Component
class Authorship {
    private static final int REMEMBERED = 1024;
    private static final int ANY_TIME = -1;

    private record Lineup(String game, int events) {}

    private final GameRepository games;
    private final BranchRepository branches;
    private final BranchAuthorRepository inherited;
    private final BotCatalog bots;

    /** Cached, because every frame of every spectator asks. */
    private final Cache<Lineup, List<NoteAuthor>> recent =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    Authorship(GameRepository games, BranchRepository branches, BranchAuthorRepository inherited, BotCatalog bots) {
        this.games = games;
        this.branches = branches;
        this.inherited = inherited;
        this.bots = bots;
    }

    /**
     * @param events the game's count of events so far
     */
    List<NoteAuthor> of(String game, int events) {
        List<NoteAuthor> known = recent.getIfPresent(new Lineup(game, ANY_TIME));
        if (known == null) {
            known = recent.getIfPresent(new Lineup(game, events));
        }
        return known != null ? known : Visibility.seeingAll(() -> workOut(games.get(game), events));
    }

    /** A person's seat can be handed to a bot at any time, so a game with people is cached per count of events. */
    private List<NoteAuthor> workOut(StoredGame game, int events) {
        return recent.get(new Lineup(game.id(), game.hasPeople() ? events : ANY_TIME), key -> of(game));
    }

    @EventListener
    void remember(BranchStored stored) {
        inherited.add(
                stored.game(), Visibility.seeingAll(() -> fromOriginal(games.get(stored.game()), stored.point())));
    }

    private List<NoteAuthor> of(StoredGame game) {
        if (game.tournament() != null || game.imported()) {
            return List.of();
        }
        Optional<Branch> branch = branches.find(game.id());
        List<NoteAuthor> authors = new ArrayList<>();
        branch.ifPresent(point -> authors.addAll(inherited.find(game.id()).orElseGet(() -> fromOriginal(game, point))));
        int from = branch.map(Branch::events).orElse(0);
        for (int company = 0; company < game.companies().size(); company++) {
            BotVersion bot = game.companies().get(company).bot();
            Optional<String> team =
                    bot.isDraft() ? Optional.ofNullable(branch.isEmpty() ? game.team() : null) : bots.teamOf(bot);
            if (team.isPresent()) {
                authors.add(new NoteAuthor(company, from, NoteAuthor.END, team.get()));
            }
        }
        return List.copyOf(authors);
    }

    /**
     * The authors that a branch inherits: those of the shared events, and those of any draft that plays on. A draft
     * stays its team's, whoever starts the branch.
     */
    private List<NoteAuthor> fromOriginal(StoredGame game, Branch point) {
        Optional<StoredGame> original = branches.originalOf(point);
        List<NoteAuthor> authors = new ArrayList<>();
        for (NoteAuthor author : original.isPresent() ? of(original.get()) : unknown(game, point)) {
            int company = author.company();
            if (author.from() < point.events()) {
                authors.add(
                        new NoteAuthor(company, author.from(), Math.min(author.to(), point.events()), author.team()));
            }
            if (author.playsToTheEnd() && game.companies().get(company).bot().isDraft()) {
                authors.add(new NoteAuthor(company, point.events(), NoteAuthor.END, author.team()));
            }
        }
        return authors;
    }

    /**
     * The authors to assume if the original is deleted. The shared events are for the staff only. A draft that plays on
     * is the branching team's, since a team may keep only its own.
     */
    private static List<NoteAuthor> unknown(StoredGame game, Branch point) {
        List<NoteAuthor> authors = new ArrayList<>();
        for (int company = 0; company < game.companies().size(); company++) {
            authors.add(new NoteAuthor(company, 0, point.events(), null));
            authors.add(new NoteAuthor(company, point.events(), NoteAuthor.END, game.team()));
        }
        return authors;
    }
}
