package rectangularia.server.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import rectangularia.bots.BuiltInBot;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entries;
import rectangularia.server.entries.Entry;
import rectangularia.server.settings.Settings;
import rectangularia.support.BadInputException;

/** Who is on the ladder now. */
@Component
class Contenders {
    /** Weakest first. */
    static final List<String> FIXED_POINTS = List.of("frugal", "traffic", "builder", "tycoon");

    private final BotCatalog bots;
    private final Entries entries;
    private final boolean accountsAreOn;

    Contenders(BotCatalog bots, Entries entries, Settings settings) {
        this.bots = bots;
        this.entries = entries;
        accountsAreOn = !settings.instructorPassword().isBlank();
    }

    /** The fixed points, then each team's entry or, with accounts off, each of the owner's bots. */
    List<Contender> current() {
        List<Contender> all = new ArrayList<>();
        FIXED_POINTS.forEach(name -> all.add(Contender.of(bots.pin(name), true)));
        if (accountsAreOn) {
            for (Entry entry : entries.current()) {
                UploadedVersion upload = entry.bot();
                if (upload != null) {
                    all.add(new Contender(entry.team(), entry.teamName(), upload.version(), false));
                }
            }
        } else {
            bots.choices().stream()
                    .map(BotCatalog.Choice::name)
                    .filter(name -> BuiltInBot.named(name).isEmpty())
                    .flatMap(this::pinIfPlayable)
                    .forEach(bot -> all.add(Contender.of(bot, false)));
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
