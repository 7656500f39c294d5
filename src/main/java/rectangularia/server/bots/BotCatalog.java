package rectangularia.server.bots;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.BuiltInPlayer;
import rectangularia.hosting.Player;
import rectangularia.support.BadInputException;

/** The bots that a game on the server can seat. */
@Component
public class BotCatalog {
    /** A bot as a form offers it. */
    public record Choice(String name, String summary) {}

    public List<Choice> choices() {
        return BuiltInBot.ALL.stream()
                .map(bot -> new Choice(bot.name(), bot.summary()))
                .toList();
    }

    /**
     * The current version of a bot, which {@link #load} can find on any machine from now on.
     *
     * @throws BadInputException if there is no such bot, or it cannot play
     */
    public BotVersion pin(String name) {
        return new BotVersion(builtIn(name).name(), BuiltInPlayer.VERSION);
    }

    public Player load(BotVersion bot) {
        return new BuiltInPlayer(builtIn(bot.name()));
    }

    /** The id of the team that uploaded this version, if one did. */
    public Optional<String> teamOf(BotVersion bot) {
        return Optional.empty();
    }

    private static BuiltInBot builtIn(String name) {
        return BuiltInBot.named(name)
                .orElseThrow(() -> new BadInputException("There is no bot called \"" + name + "\"."));
    }
}
