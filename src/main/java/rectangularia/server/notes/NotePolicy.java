package rectangularia.server.notes;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.NoteAccess;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.Redaction;

/** Outside tournaments, only a bot's team and the staff may read its notes, unless the team shares them. */
@Component
public class NotePolicy implements NoteAccess {
    private final Authorship authorship;
    private final SharerRepository sharers;
    private final BotCatalog bots;

    NotePolicy(Authorship authorship, SharerRepository sharers, BotCatalog bots) {
        this.authorship = authorship;
        this.sharers = sharers;
        this.bots = bots;
    }

    @Override
    public Redaction redaction(String game, int events, Caller caller) {
        if (caller.isStaff()) {
            return Redaction.NONE;
        }
        return new Redaction(authorship.of(game, events).stream()
                .filter(author -> !isOpenTo(caller, author))
                .map(NoteAuthor::stretch)
                .toList());
    }

    /** Unlike notes, a log that has no team as its author is not open to everyone. */
    @Override
    public boolean mayReadLog(StoredGame game, int company, Caller caller) {
        BotVersion bot = game.companies().get(company).bot();
        return caller.speaksFor(bot.isDraft() ? game.team() : bots.teamOf(bot).orElse(null))
                || authorship.of(game.id(), game.events()).stream()
                        .anyMatch(author ->
                                author.company() == company && author.playsToTheEnd() && isOpenTo(caller, author));
    }

    public boolean isSharedBy(@Nullable String team) {
        return team != null && sharers.shares(team);
    }

    private boolean isOpenTo(Caller caller, NoteAuthor author) {
        return caller.speaksFor(author.team()) || isSharedBy(author.team());
    }
}
