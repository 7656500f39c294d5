package rectangularia.server.games;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.BitSet;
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

    /** Marks a company that people play. No uploaded bot can have this name. */
    public static final BotVersion PERSON = new BotVersion("(person)", "person");

    private static final String OPEN_SEAT = "Open seat";

    public static List<Company> of(List<BotVersion> bots) {
        return of(bots, bots.stream().map(Company::nameOf).toList());
    }

    /** @param names what to call each bot in this game or tournament */
    public static List<Company> of(List<BotVersion> bots, List<String> names) {
        List<String> labels = Labels.of(names);
        return IntStream.range(0, bots.size())
                .mapToObj(i -> new Company(bots.get(i).name(), bots.get(i).version(), labels.get(i), i % COLOURS))
                .toList();
    }

    /** Gives an unused colour to each company whose colour an earlier company has, while unused colours remain. */
    public static List<Company> inDistinctColours(List<Company> companies) {
        BitSet wanted = new BitSet();
        companies.forEach(company -> wanted.set(company.colour));
        BitSet given = new BitSet();
        List<Company> distinct = new ArrayList<>();
        for (Company company : companies) {
            int free = wanted.nextClearBit(0);
            int colour = given.get(company.colour) && free < COLOURS ? free : company.colour;
            wanted.set(colour);
            given.set(colour);
            distinct.add(company.withColour(colour));
        }
        return distinct;
    }

    /** The label for a company that this bot plays, or "Open seat" for {@link #PERSON}. */
    public static String nameOf(BotVersion bot) {
        return bot.equals(PERSON) ? OPEN_SEAT : bot.name();
    }

    @JsonIgnore
    public boolean isForPerson() {
        return bot().equals(PERSON);
    }

    public Company givenTo(BotVersion bot, String newLabel) {
        return new Company(bot.name(), bot.version(), newLabel, colour);
    }

    public BotVersion bot() {
        return new BotVersion(player, version);
    }

    public Company withColour(int other) {
        return new Company(player, version, label, other);
    }
}
