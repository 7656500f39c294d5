package rectangularia.server.rounds;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.util.Precision;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;
import rectangularia.auction.Result;
import rectangularia.network.files.MapWriter;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entry;
import rectangularia.server.games.BotUsage;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.TournamentGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.tournaments.SeatedGame;
import rectangularia.server.web.Refusal;
import rectangularia.support.Spreadsheet;
import rectangularia.tournament.Standing;

/** Writes all that is needed to grade a round as one zip. */
@Component
class ResultsArchive {
    private static final int GAMES_AT_A_TIME = 1000;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);
    private static final String INCOMPLETE = """
            Some games failed, and the standings leave them out. They are marked in games.csv.
            Before you grade, play them again from the round's standings, and download the results anew.
            """;
    private static final List<String> PLAYER = List.of("team", "bot", "version");
    private static final List<String> SEAT =
            List.of("rank", "companies", "annual revenue", "spent", "profit", "fouls", "dropped out", "cpu seconds");

    private final RoundRepository rounds;
    private final ArrangedTournaments tournaments;
    private final BotCatalog bots;
    private final MapRepository maps;

    ResultsArchive(RoundRepository rounds, ArrangedTournaments tournaments, BotCatalog bots, MapRepository maps) {
        this.rounds = rounds;
        this.tournaments = tournaments;
        this.bots = bots;
        this.maps = maps;
    }

    /** Standings taken part-way could be mistaken for the final ones, so they are refused. */
    String finishedTournamentOf(Round round) {
        String tournament = round.tournament();
        if (tournament == null) {
            throw Refusal.conflict("The round has no tournament, so it has no results.");
        }
        if (!tournaments.isOver(tournament)) {
            throw Refusal.conflict("The round is still being played. Download its results when it has finished.");
        }
        return tournament;
    }

    boolean isIncomplete(String tournament) {
        return tournaments.gamesFailed(tournament) > 0;
    }

    void write(Round round, String tournament, OutputStream out) throws IOException {
        List<Entry> entries = rounds.entries(round.id(), null);
        List<List<?>> players = new ArrayList<>();
        entries.stream().filter(entry -> entry.bot() != null).forEach(entry -> players.add(playerCells(entry)));
        round.options().guests().forEach(guest -> players.add(List.of("", guest, "")));
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            if (isIncomplete(tournament)) {
                add(zip, "INCOMPLETE.txt", utf8(INCOMPLETE));
            }
            add(zip, "standings.csv", utf8(standings(tournament, players, entries)));
            addGames(zip, tournament, players);
            add(zip, "entries.csv", utf8(entries(round, entries)));
            addWork(zip, entries);
        }
    }

    /** A team that entered no bot has a row too, so that nobody is overlooked in grading. */
    private String standings(String tournament, List<List<?>> players, List<Entry> entries) {
        List<List<?>> rows = new ArrayList<>();
        for (Standing line : tournaments.standings(tournament)) {
            rows.add(withPlayer(line.csvRow(), players.get(line.number())));
        }
        List<String> blanks = Collections.nCopies(Standing.CSV_HEADER.size(), "");
        entries.stream()
                .filter(entry -> entry.bot() == null)
                .forEach(entry -> rows.add(withPlayer(blanks, playerCells(entry))));
        return Spreadsheet.csv(withPlayer(Standing.CSV_HEADER, PLAYER), rows);
    }

    private static <T> List<T> withPlayer(List<? extends T> standing, List<? extends T> player) {
        int column = Standing.CSV_HEADER.indexOf("player");
        return joined(standing.subList(0, column), player, standing.subList(column + 1, standing.size()));
    }

    private void addGames(ZipOutputStream zip, String tournament, List<List<?>> players) throws IOException {
        List<String> header = joined(List.of("game", "id", "map", "status"), PLAYER, SEAT);
        String heading = Spreadsheet.csv(header, List.of());
        add(zip, "games.csv", utf8(heading));
        for (int from = 0; ; from += GAMES_AT_A_TIME) {
            List<List<?>> rows = new ArrayList<>();
            for (SeatedGame seated : tournaments.games(tournament, from, from + GAMES_AT_A_TIME)) {
                TournamentGame game = seated.game();
                List<?> start = List.of(
                        game.slot() + 1,
                        game.id(),
                        seated.mapName(),
                        game.status().name().toLowerCase(Locale.ROOT));
                for (int company = 0; company < seated.players().size(); company++) {
                    rows.add(joined(start, players.get(seated.players().get(company)), seatCells(game, company)));
                }
            }
            if (rows.isEmpty()) {
                return;
            }
            zip.write(utf8(Spreadsheet.csv(header, rows).substring(heading.length())));
        }
    }

    private static List<?> seatCells(TournamentGame game, int company) {
        if (game.status() != GameStatus.FINISHED) {
            return Collections.nCopies(SEAT.size(), "");
        }
        Result result = game.results().get(company);
        BotUsage usage = game.usages().get(company);
        return List.of(
                result.rank(),
                game.results().size(),
                Math.round(result.annualRevenue()),
                result.spent(),
                Math.round(result.profit()),
                usage.fouls(),
                game.dropouts().contains(company),
                Precision.round(usage.cpuSeconds(), 2));
    }

    private static String entries(Round round, List<Entry> entries) {
        DateTimeFormatter time = TIME.withZone(round.deadline().getZone());
        List<List<?>> rows = new ArrayList<>();
        for (Entry entry : entries) {
            UploadedVersion bot = entry.bot();
            StoredMap map = entry.map();
            rows.add(joined(
                    playerCells(entry),
                    bot == null
                            ? List.of("", "")
                            : List.of(
                                    time.format(bot.createdAt()),
                                    bot.verdict().name().toLowerCase(Locale.ROOT)),
                    map == null ? List.of("", "") : List.of(map.name(), time.format(map.createdAt()))));
        }
        return Spreadsheet.csv(joined(PLAYER, List.of("bot arrived", "check"), List.of("map", "map arrived")), rows);
    }

    private void addWork(ZipOutputStream zip, List<Entry> entries) throws IOException {
        Set<String> taken = new HashSet<>();
        for (Entry entry : entries) {
            String name = fileName(entry.teamName(), taken);
            if (entry.bot() != null) {
                try (ZipInputStream code = new ZipInputStream(
                        new ByteArrayInputStream(bots.zipOf(entry.bot().version())))) {
                    for (ZipEntry file = code.getNextEntry(); file != null; file = code.getNextEntry()) {
                        add(zip, "code/" + name + "/" + file.getName(), code.readAllBytes());
                    }
                }
            }
            if (entry.map() != null) {
                zip.putNextEntry(new ZipEntry("maps/" + name + ".zip"));
                MapWriter.writeZip(maps.load(entry.map().id()), StreamUtils.nonClosing(zip));
            }
        }
    }

    /** A team's name is any text, so only its letters and digits go into a path. Windows keeps some names for itself. */
    private static String fileName(String team, Set<String> taken) {
        String plain = team.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String stem = plain.matches("(?i)|con|prn|aux|nul|com\\d|lpt\\d") ? plain + "_" : plain;
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    private static List<?> playerCells(Entry entry) {
        UploadedVersion bot = entry.bot();
        return bot == null ? List.of(entry.teamName(), "", "") : List.of(entry.teamName(), bot.name(), bot.number());
    }

    private static <T> List<T> joined(List<? extends T> first, List<? extends T> second, List<? extends T> third) {
        return Stream.of(first, second, third).<T>flatMap(List::stream).toList();
    }

    private static void add(ZipOutputStream zip, String path, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(content);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
