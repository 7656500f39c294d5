package rectangularia.hosting;

import java.util.List;
import rectangularia.bots.BuiltInBot;
import rectangularia.support.BadInputException;

/** Finds the players that a command line names. */
public final class Players {
    private Players() {}

    /** @throws BadInputException if a name is not a bot's */
    public static List<Player> named(List<String> names) {
        return names.stream().map(Players::named).toList();
    }

    private static Player named(String name) {
        return new BuiltInPlayer(BuiltInBot.named(name)
                .orElseThrow(() -> new BadInputException("There is no bot called \"" + name + "\".")));
    }
}
