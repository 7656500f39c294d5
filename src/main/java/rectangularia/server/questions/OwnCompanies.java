package rectangularia.server.questions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import rectangularia.bots.BuiltInBot;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.StoredGame;
import rectangularia.server.web.PagePart;
import rectangularia.server.web.Refusal;

/** Says which companies of a game a caller may ask about. The staff may ask about every bot that is not built in. */
@Component
class OwnCompanies implements PagePart {
    private final BotCatalog bots;

    OwnCompanies(BotCatalog bots) {
        this.bots = bots;
    }

    @Override
    public Set<String> pages() {
        return Set.of("games/game");
    }

    @Override
    public void addTo(Map<String, Object> model) {
        model.put("own", of((StoredGame) Objects.requireNonNull(model.get("game")), Caller.ofThisThread()));
    }

    private List<Integer> of(StoredGame game, Caller caller) {
        return IntStream.range(0, game.companies().size())
                .filter(company -> isOwn(game, company, caller))
                .boxed()
                .toList();
    }

    private boolean isOwn(StoredGame game, int company, Caller caller) {
        BotVersion bot = game.companies().get(company).bot();
        if (game.imported()) {
            // An imported record has only its bots' names, so the team that imported it may ask.
            return caller.speaksFor(game.team()) && BuiltInBot.named(bot.name()).isEmpty();
        }
        return caller.isMember()
                && bot.fingerprint().isPresent()
                && caller.speaksFor(
                        bot.isDraft() ? game.team() : bots.teamOf(bot).orElse(null));
    }

    /** The newest version of the company's bot that can play. */
    BotVersion currentVersion(StoredGame game, int company, Caller caller) {
        if (!isOwn(game, company, caller)) {
            throw Refusal.forbidden("You can ask only about the turns of a bot of your own.");
        }
        BotVersion current = bots.pin(game.companies().get(company).player());
        // The name of a draft, or of an import's player, may be another team's by now.
        if (!caller.speaksFor(bots.teamOf(current).orElse(null))) {
            throw Refusal.forbidden("The bot that is called \"" + current.name() + "\" here is not your team's.");
        }
        return current;
    }
}
