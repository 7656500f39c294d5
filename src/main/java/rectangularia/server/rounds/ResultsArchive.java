package rectangularia.server.rounds;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;
import rectangularia.network.files.MapWriter;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.changes.Change;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.entries.Entry;
import rectangularia.server.entries.SameCode;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.tournaments.SeatedGame;
import rectangularia.server.tournaments.TournamentBrief;
import rectangularia.server.web.Downloads;
import rectangularia.server.web.Formats;
import rectangularia.server.web.Refusal;

/** Writes all that is needed to grade a round as one zip. */
@Component
class ResultsArchive {
    private static final int GAMES_AT_A_TIME = 1000;

    private final RoundNotices notices;
    private final RoundEntries entries;
    private final ExtensionRepository extensions;
    private final RoundStudentRepository students;
    private final ChangeRepository changes;
    private final ArrangedTournaments tournaments;
    private final SameCode sameCode;
    private final BotCatalog bots;
    private final MapRepository maps;
    private final Formats formats;

    ResultsArchive(
            RoundNotices notices,
            RoundEntries entries,
            ExtensionRepository extensions,
            RoundStudentRepository students,
            ChangeRepository changes,
            ArrangedTournaments tournaments,
            SameCode sameCode,
            BotCatalog bots,
            MapRepository maps,
            Formats formats) {
        this.notices = notices;
        this.entries = entries;
        this.extensions = extensions;
        this.students = students;
        this.changes = changes;
        this.tournaments = tournaments;
        this.sameCode = sameCode;
        this.bots = bots;
        this.maps = maps;
        this.formats = formats;
    }

    /** Standings taken part-way could be mistaken for the final ones, so they are refused. */
    void send(Round round, HttpServletResponse response) throws IOException {
        RoundState state = notices.stateOf(round);
        TournamentBrief tournament = state.tournament();
        if (tournament == null) {
            throw Refusal.conflict("The round has no tournament, so it has no results.");
        }
        if (!state.isOver()) {
            throw Refusal.conflict("The round is still being played. Download its results when it has finished.");
        }
        response.setContentType("application/zip");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                Downloads.attachment(round.name()
                        + (!state.isFinal() ? "-incomplete" : tournament.gamesCutShort() > 0 ? "-cut-short" : "")
                        + "-results.zip"));
        List<Change> made = changes.of(round.subjects());
        ZipOutputStream zip = new ZipOutputStream(response.getOutputStream());
        if (!state.isFinal()) {
            add(zip, "INCOMPLETE.txt", whatIsMissing(state, tournament));
        }
        if (tournament.gamesCutShort() > 0) {
            add(
                    zip,
                    "CUT-SHORT.txt",
                    "The staff ended early, or took a bot out of, " + tournament.gamesCutShort() + " of the "
                            + tournament.gamesTotal()
                            + " games. They count in the standings, and are marked in games.csv.\n"
                            + "Before you grade, press Play in full on the round's page, and download the results anew.\n");
        }
        List<RoundEntry> entered = entries.of(round, null);
        addTables(zip, round, tournament, entered, made);
        addWork(zip, entered);
        // On a change the zip is left unfinished, so it cannot be opened. That is better than mixing two states.
        if (changes.of(round.subjects()).size() != made.size()) {
            throw Refusal.conflict("The round was changed during the download. Download it again.");
        }
        zip.close();
    }

    private String whatIsMissing(RoundState state, TournamentBrief tournament) {
        List<String> lines = new ArrayList<>();
        if (tournament.gamesMissing() > 0) {
            lines.add("The standings leave out " + tournament.gamesMissing() + " of the " + tournament.gamesTotal()
                    + " games: " + tournament.gamesFailed() + " failed and " + tournament.gamesCancelled()
                    + " cancelled. They are marked in games.csv.");
            lines.add("Before you grade, play them again from the round's page, and download the results anew.");
        }
        if (state.extendedUntil() != null) {
            lines.add("A team has an extension until " + formats.time(state.extendedUntil())
                    + ", and the standings may change then. See entries.csv.");
        }
        return String.join("\n", lines) + "\n";
    }

    private void addTables(
            ZipOutputStream zip, Round round, TournamentBrief tournament, List<RoundEntry> entered, List<Change> made)
            throws IOException {
        ResultTables tables =
                new ResultTables(round, entered, tournaments.standings(tournament.id()), formats::exactTime);
        add(zip, "games.csv", tables.gamesHeading());
        for (int from = 0; from < tournament.gamesTotal(); from += GAMES_AT_A_TIME) {
            List<SeatedGame> games = tournaments.games(tournament.id(), from, from + GAMES_AT_A_TIME);
            zip.write(tables.games(games).getBytes(StandardCharsets.UTF_8));
        }
        add(zip, "standings.csv", tables.standings());
        List<RoundStudentRepository.Membership> members = students.of(round.id());
        if (!members.isEmpty()) {
            add(zip, "students.csv", tables.students(students.headings(), members));
        }
        List<Entry> plain = entered.stream().map(RoundEntry::entry).toList();
        add(zip, "entries.csv", tables.entries(extensions.of(round.id()), sameCode.among(plain)));
        if (!made.isEmpty()) {
            add(zip, "changes.csv", tables.changes(made));
        }
        for (int number = 1; number <= made.size(); number++) {
            List<Change.FormerStanding> before = made.get(number - 1).standingsBefore();
            if (!before.isEmpty()) {
                add(zip, ResultTables.fileOfStandingsBefore(number), ResultTables.formerStandings(before));
            }
        }
    }

    private void addWork(ZipOutputStream zip, List<RoundEntry> entered) throws IOException {
        Set<String> taken = new HashSet<>();
        for (RoundEntry each : entered) {
            Entry entry = each.entry();
            String name = fileName(entry.teamName(), taken);
            if (entry.bot() != null) {
                addCode(zip, "code/" + name, bots.zipOf(entry.bot().version()));
            }
            if (entry.map() != null) {
                zip.putNextEntry(new ZipEntry("maps/" + name + ".zip"));
                MapWriter.writeZip(maps.load(entry.map().id()), StreamUtils.nonClosing(zip));
            }
            UploadedVersion attempt = each.attempt();
            if (attempt != null) {
                Optional<byte[]> files = bots.findZip(attempt.version());
                String report = bots.reportOf(attempt.version()).orElse("The team has deleted this upload.");
                add(
                        zip,
                        "attempts/" + name + ".txt",
                        report + (files.isEmpty() ? "\n\nIts files were not kept.\n" : "\n"));
                if (files.isPresent()) {
                    addCode(zip, "attempts/" + name, files.get());
                }
            }
        }
    }

    private static void addCode(ZipOutputStream zip, String folder, byte[] packed) throws IOException {
        try (ZipInputStream code = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry file = code.getNextEntry(); file != null; file = code.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(folder + "/" + file.getName()));
                code.transferTo(zip);
            }
        }
    }

    /** A unique file name from the letters and digits of a team's name. It avoids the names that Windows reserves. */
    private static String fileName(String team, Set<String> taken) {
        String plain = team.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String stem = plain.matches("(?i)|con|prn|aux|nul|com\\d|lpt\\d") ? plain + "_" : plain;
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    private static void add(ZipOutputStream zip, String path, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
