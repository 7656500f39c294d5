package rectangularia.server.games;

import java.util.List;
import java.util.stream.IntStream;
import rectangularia.auction.Labels;
import rectangularia.server.bots.BotVersion;

/**
 * A place in a game, and the version of the bot that plays it.
 *
 * @param label the player's name, or in a round its team's; numbered if the player has several places
 * @param colour from 0 to 15; in a tournament a player keeps it from game to game
 */
public record Company(String player, String version, String label, int colour) {
    public static final int COLOURS = 16;

    public static List<Company> of(List<BotVersion> bots) {
        return of(bots, bots.stream().map(BotVersion::name).toList());
    }

    /** @param names what to call each bot in this game or tournament */
    public static List<Company> of(List<BotVersion> bots, List<String> names) {
        List<String> labels = Labels.of(names);
        return IntStream.range(0, bots.size())
                .mapToObj(i -> new Company(bots.get(i).name(), bots.get(i).version(), labels.get(i), i % COLOURS))
                .toList();
    }

    public BotVersion bot() {
        return new BotVersion(player, version);
    }

    public Company withColour(int other) {
        return new Company(player, version, label, other);
    }
}
