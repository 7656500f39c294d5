package rectangularia.server.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import rectangularia.bots.BuiltInBot;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entries;
import rectangularia.server.entries.Entry;
import rectangularia.server.games.Company;
import rectangularia.server.settings.Settings;
import rectangularia.support.BadInputException;

/** Who is on the ladder now. */
@Component
class Contenders {
    /** Weakest first. */
    static final List<String> FIXED_POINTS = List.of("frugal", "traffic", "builder", "tycoon");

    private final BotCatalog bots;
    private final Entries entries;
    private final TeamNames teams;
    private final boolean accountsAreOn;

    Contenders(BotCatalog bots, Entries entries, TeamNames teams, Settings settings) {
        this.bots = bots;
        this.entries = entries;
        this.teams = teams;
        accountsAreOn = !settings.instructorPassword().isBlank();
    }

    /** The fixed points, then each team's entry or, with accounts off, each of the owner's bots. */
    List<Contender> current() {
        List<Contender> all = new ArrayList<>();
        // Teams get colours from the start of the palette, so with accounts on the fixed points take the last ones.
        int first = accountsAreOn ? Company.COLOURS - FIXED_POINTS.size() : 0;
        FIXED_POINTS.forEach(name -> all.add(Contender.of(bots.pin(name), true, first + all.size())));
        if (accountsAreOn) {
            for (Entry entry : entries.current()) {
                UploadedVersion upload = entry.bot();
                if (upload != null) {
                    all.add(new Contender(
                            entry.team(), entry.teamName(), upload.version(), false, teams.colourOf(entry.team())));
                }
            }
        } else {
            bots.choices().stream()
                    .map(BotCatalog.Choice::name)
                    .filter(name -> BuiltInBot.named(name).isEmpty())
                    .flatMap(this::pinIfPlayable)
                    .forEach(bot -> all.add(Contender.of(bot, false, all.size() % Company.COLOURS)));
        }
        return all;
    }

    private Stream<BotVersion> pinIfPlayable(String name) {
        try {
            return Stream.of(bots.pin(name));
        } catch (BadInputException changedSinceItWasListed) {
            return Stream.empty();
        }
    }
}
