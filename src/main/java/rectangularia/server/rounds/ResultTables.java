package rectangularia.server.rounds;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Result;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.changes.Change;
import rectangularia.server.entries.Entry;
import rectangularia.server.games.BotUsage;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.TournamentGame;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.tournaments.SeatedGame;
import rectangularia.support.Spreadsheet;
import rectangularia.tournament.Standing;

/** The CSV files of a round's download. Add new columns at the end: teachers' spreadsheets rely on the positions. */
final class ResultTables {
    private static final List<String> PLAYER = List.of("team", "bot", "version");
    private static final List<String> SEAT = List.of(
            "rank", "companies", "annual revenue", "spent", "profit", "fouls", "dropped out", "cpu seconds", "note");
    private static final List<String> GAME = joined(List.of("game", "id", "map", "status"), PLAYER, SEAT);
    private static final List<String> STANDING = joined(withPlayer(Standing.CSV_HEADER, PLAYER), List.of("note"));

    private final List<RoundEntry> entries;
    private final Function<Instant, String> time;

    /** By their numbers in the tournament. */
    private final List<List<?>> players = new ArrayList<>();

    private final List<Standing> lines;

    /** For each player's number, how many of the games written so far were cut short. */
    private final Map<Integer, Integer> gamesCutShort = new HashMap<>();

    ResultTables(Round round, List<RoundEntry> entries, List<Standing> lines, Function<Instant, String> time) {
        this.entries = entries;
        this.lines = lines;
        this.time = time;
        entries.stream().filter(RoundEntry::plays).forEach(each -> players.add(playerCells(each.entry())));
        round.options().guests().forEach(guest -> players.add(List.of("", guest, "")));
    }

    /** Call it after {@link #games}, which counts the games that were cut short. */
    String standings() {
        return Spreadsheet.csv(STANDING, List.copyOf(standingRows().values()));
    }

    String students(List<String> headings, List<RoundStudentRepository.Membership> members) {
        Map<String, List<?>> standings = standingRows();
        List<?> absent = emptyStanding(List.of("", "", ""), "the student's team was not in this round");
        return Spreadsheet.csv(
                joined(headings, STANDING),
                members.stream()
                        .map(member -> joined(member.student().cells(), standings.getOrDefault(member.team(), absent)))
                        .toList());
    }

    /** In the order of the standings, by a team's id or another player's number. */
    private Map<String, List<?>> standingRows() {
        Map<String, List<?>> rows = new LinkedHashMap<>();
        List<RoundEntry> playing = entries.stream().filter(RoundEntry::plays).toList();
        for (Standing line : lines) {
            RoundEntry team = line.number() < playing.size() ? playing.get(line.number()) : null;
            Integer cutShort = gamesCutShort.get(line.number());
            String note = Stream.of(
                            team == null ? "" : noteOn(team),
                            cutShort == null ? "" : "the staff cut short " + cutShort + " of its games")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
            rows.put(
                    team == null ? String.valueOf(line.number()) : team.team(),
                    joined(withPlayer(line.csvRow(), players.get(line.number())), List.of(note)));
        }
        // A team that entered no bot has a row too, so that nobody is overlooked in grading.
        entries.stream()
                .filter(each -> !each.plays())
                .forEach(each -> rows.put(each.team(), emptyStanding(playerCells(each.entry()), noteOn(each))));
        return rows;
    }

    String gamesHeading() {
        return Spreadsheet.csv(GAME, List.of());
    }

    /** Without the heading. */
    String games(List<SeatedGame> games) {
        List<List<?>> rows = new ArrayList<>();
        for (SeatedGame seated : games) {
            TournamentGame game = seated.game();
            if (game.note() != null) {
                seated.players().forEach(player -> gamesCutShort.merge(player, 1, Integer::sum));
            }
            List<?> start = List.of(game.slot() + 1, game.id(), seated.mapName(), lowerCase(game.status()));
            for (int company = 0; company < seated.players().size(); company++) {
                rows.add(joined(start, players.get(seated.players().get(company)), seatCells(game, company)));
            }
        }
        return Spreadsheet.csv(GAME, rows).substring(gamesHeading().length());
    }

    /** @param twins for a team's id, the teams whose entry has the same files */
    String entries(List<Extension> extensions, Map<String, List<String>> twins) {
        List<List<?>> rows = new ArrayList<>();
        for (RoundEntry each : entries) {
            StoredMap map = each.entry().map();
            UploadedVersion attempt = each.attempt();
            String extended = extensions.stream()
                    .filter(extension -> extension.team().equals(each.team()))
                    .map(extension -> time.apply(extension.deadline()))
                    .findFirst()
                    .orElse("");
            rows.add(joined(
                    playerCells(each.entry()),
                    uploadCells(each.entry().bot()),
                    map == null ? List.of("", "") : List.of(map.name(), time.apply(map.createdAt())),
                    List.of(
                            extended,
                            each.replaced(),
                            attempt == null ? "" : attempt.name() + " version " + attempt.number()),
                    uploadCells(attempt),
                    List.of(String.join("; ", twins.getOrDefault(each.team(), List.of())))));
        }
        return Spreadsheet.csv(
                joined(
                        PLAYER,
                        List.of("bot arrived", "check", "map", "map arrived", "extension until", "replaced by staff"),
                        List.of("not entered", "it arrived", "its check", "same files as")),
                rows);
    }

    String changes(List<Change> changes) {
        return Spreadsheet.csv(
                List.of("change", "when", "who", "what", "standings before"),
                IntStream.rangeClosed(1, changes.size())
                        .mapToObj(number -> {
                            Change change = changes.get(number - 1);
                            String before = change.standingsBefore().isEmpty() ? "" : fileOfStandingsBefore(number);
                            return List.of(number, time.apply(change.when()), change.who(), change.what(), before);
                        })
                        .toList());
    }

    static String fileOfStandingsBefore(int change) {
        return "standings-before/change-" + change + ".csv";
    }

    static String formerStandings(List<Change.FormerStanding> lines) {
        return Spreadsheet.csv(
                List.of("place", "player", "games", "wins", "mean rank", "mean profit"),
                lines.stream()
                        .map(line -> List.of(
                                line.place(),
                                line.player(),
                                line.games(),
                                line.wins(),
                                line.meanRank(),
                                Math.round(line.meanProfit())))
                        .toList());
    }

    private static String noteOn(RoundEntry each) {
        if (each.replaced()) {
            return "the staff replaced its entry";
        }
        if (each.attempt() != null) {
            return "its last upload could not be entered and is in attempts/";
        }
        return each.plays() ? "" : "no bot was handed in by the deadline";
    }

    private List<?> uploadCells(@Nullable UploadedVersion upload) {
        if (upload == null) {
            return List.of("", "");
        }
        return List.of(
                time.apply(upload.createdAt()),
                upload.canPlay() && upload.droppedOut() ? "dropped out" : lowerCase(upload.verdict()));
    }

    private static List<?> seatCells(TournamentGame game, int company) {
        if (game.status() != GameStatus.FINISHED) {
            return joined(
                    Collections.nCopies(SEAT.size() - 1, ""), List.of(Objects.requireNonNullElse(game.failure(), "")));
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
                Precision.round(usage.cpuSeconds(), 2),
                Objects.requireNonNullElse(game.note(), ""));
    }

    private static List<?> emptyStanding(List<?> player, String note) {
        return joined(withPlayer(Collections.nCopies(Standing.CSV_HEADER.size(), ""), player), List.of(note));
    }

    private static <T> List<T> withPlayer(List<? extends T> standing, List<? extends T> player) {
        int column = Standing.CSV_HEADER.indexOf("player");
        return joined(standing.subList(0, column), player, standing.subList(column + 1, standing.size()));
    }

    private static List<?> playerCells(Entry entry) {
        UploadedVersion bot = entry.bot();
        return bot == null ? List.of(entry.teamName(), "", "") : List.of(entry.teamName(), bot.name(), bot.number());
    }

    private static String lowerCase(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    @SafeVarargs
    static <T> List<T> joined(List<? extends T>... parts) {
        return Stream.of(parts).<T>flatMap(List::stream).toList();
    }
}
