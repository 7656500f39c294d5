package rectangularia.server.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.entries.Entry;
import rectangularia.server.games.Company;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.support.BadInputException;

/**
 * Turns a round's entries into its tournament. Each prepare method does the slow work, and returns an action for the
 * caller to run in a transaction.
 */
@Component
class RoundTournaments {
    private final RoundRepository rounds;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final TeamNames teams;
    private final ArrangedTournaments tournaments;
    private final RoundSecrets secrets;

    RoundTournaments(
            RoundRepository rounds,
            MapRepository maps,
            BotCatalog bots,
            TeamNames teams,
            ArrangedTournaments tournaments,
            RoundSecrets secrets) {
        this.rounds = rounds;
        this.maps = maps;
        this.bots = bots;
        this.teams = teams;
        this.tournaments = tournaments;
        this.secrets = secrets;
    }

    /** @throws BadInputException if these entries make no tournament */
    Runnable prepareStart(Round round, List<RoundEntry> entries) {
        List<StoredMap> played = mapsOf(round, entries);
        List<Company> players = playersOf(
                round, entries, round.options().guests().stream().map(bots::pin).toList());
        if (played.isEmpty()) {
            throw new BadInputException("No team had entered a map by the deadline, and no other map was chosen.");
        }
        Supplier<String> start = tournaments.prepare(
                round.name(), played, players, round.options().formatFor(players.size()));
        return () -> {
            String tournament = start.get();
            secrets.onStarted(round, tournament, played);
            rounds.setOutcome(round.id(), tournament, null);
        };
    }

    /** Guests keep the versions that they began with. The returned action takes who made the change, and its note. */
    BiConsumer<String, String> prepareRevision(Round round, String tournament, List<RoundEntry> entries) {
        List<Company> before = tournaments.players(tournament);
        List<BotVersion> guests = before.stream()
                .skip(before.size() - round.options().guests().size())
                .map(Company::bot)
                .toList();
        List<StoredMap> played = mapsOf(round, entries);
        List<Company> players = playersOf(round, entries, guests);
        return tournaments
                .prepareRevision(tournament, played, players, round.options().formatFor(players.size()))
                .andThen((who, what) -> secrets.onRevised(round, played));
    }

    /** A map that is both chosen and entered is played once. */
    List<StoredMap> mapsOf(Round round, List<RoundEntry> entries) {
        Stream<StoredMap> entered = round.options().teamMaps()
                ? entries.stream()
                        .flatMap(each -> Stream.ofNullable(each.entry().map()))
                : Stream.empty();
        return Stream.concat(round.maps().stream().map(maps::get), entered)
                .distinct()
                .toList();
    }

    /** A team plays under its own name and in its own colour, so that is what every table and the projector show. */
    private List<Company> playersOf(Round round, List<RoundEntry> entries, List<BotVersion> guests) {
        List<BotVersion> versions = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<Integer> colours = new ArrayList<>();
        for (Entry entry : entries.stream().map(RoundEntry::entry).toList()) {
            if (entry.bot() != null) {
                versions.add(entry.bot().version());
                names.add(entry.teamName());
                colours.add(teams.colourOf(entry.team()));
            }
        }
        versions.addAll(guests);
        names.addAll(round.options().guests());
        if (versions.size() < 2) {
            throw new BadInputException("Fewer than two bots were entered by the deadline.");
        }
        List<Company> players = Company.of(versions, names);
        // Teams get colours from the start of the palette, so guests get theirs from the end.
        return Company.inDistinctColours(IntStream.range(0, players.size())
                .mapToObj(number -> players.get(number)
                        .withColour(
                                number < colours.size()
                                        ? colours.get(number)
                                        : Math.floorMod(colours.size() - number - 1, Company.COLOURS)))
                .toList());
    }
}
