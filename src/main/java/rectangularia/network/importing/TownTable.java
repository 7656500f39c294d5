package rectangularia.network.importing;

import static rectangularia.network.importing.SourceTable.NO_COLUMN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.NumberReader;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.WrongFiles;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** Reads a table of towns. Which of its columns holds the ids shows only once the links are known. */
final class TownTable {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_KEYS = 12 * MOST_ROWS;
    private static final String NAME = "name|nom|nombre|nome|naam";
    private static final String TOWN = "town|station|stop|city|place|label|title|node|gare|bahnhof|haltestelle|stadt";
    private static final String ID = "(.* )?(id|cd|code|key|no|nr|number|uic|crs|ref)";

    private final byte[] bytes;
    private final SourceTable table;
    private final ColumnPicks picks;
    private final TownPositions positions;
    private final int name;
    private final int population;

    /** The line of each name or id that the towns might go by, column by column. Those that look like ids come first. */
    private final Map<Integer, Map<String, Integer>> keys = new LinkedHashMap<>();

    TownTable(byte[] bytes, ImportOptions options, ImportReport report) {
        this.bytes = bytes;
        table = new SourceTable(
                "towns", MapFile.GEOGRAPHY, bytes, TownPositions::isHeader, TownPositions::isData, report);
        if (table.size() > MOST_ROWS) {
            throw new BadInputException(
                    "towns: the table has more than " + Phrases.whole(MOST_ROWS) + " towns. Keep only the railway's.");
        }
        picks = new ColumnPicks(table, options, report);
        positions = new TownPositions(table, picks, options.axes());
        name = picks.pick(ColumnRole.NAME, namesFirst());
        population = picks.pick(
                ColumnRole.POPULATION,
                table.headed(
                                "(.* )?(pop|population|inhabitants|residents|einwohner|habitants)( .*)?",
                                "(.* )?(passengers|ridership|riders|entries|boardings|usage|traffic|size)( .*)?")
                        .filter(table::isNumeric));
        report.setAxes(positions.axes);
        picks.confirm();
        if (options.axes() == null) {
            report.note("Took x and y as " + positions.axes.meaning + ".");
        }
        Stream.of(IntStream.of(name), table.headed("id", ID), table.columns().limit(MOST_KEYS / table.size()))
                .flatMapToInt(columns -> columns)
                .filter(column -> column != positions.x && column != positions.y && column != population)
                .forEach(column -> keys.putIfAbsent(column, new HashMap<>()));
        table.rows()
                .forEach(row -> keys.forEach(
                        (column, lines) -> lines.putIfAbsent(TownIndex.key(row.cell(column)), row.line())));
        keys.values().forEach(lines -> lines.remove(""));
    }

    private IntStream namesFirst() {
        IntStream headed = table.headed(
                        "(" + TOWN + ") ?(" + NAME + ")", NAME, TOWN, "(?!line|route)(.* )?(" + NAME + ")( .*)?")
                .boxed()
                .sorted(Comparator.comparing(table::isEmpty))
                .mapToInt(column -> column);
        IntStream texts = table.columns()
                .filter(column -> !table.isNumeric(column) && table.share(column, String::isEmpty) < 0.5);
        return Stream.of(headed, texts, table.headed("(.* )?id"), table.columns())
                .flatMapToInt(columns -> columns);
    }

    boolean hasPopulations() {
        return population != NO_COLUMN;
    }

    boolean mayBeTown(String cell) {
        String key = TownIndex.key(cell);
        return keys.values().stream().anyMatch(lines -> lines.containsKey(key));
    }

    /** For when the links name no towns, which is no fault of theirs if the towns' ids are missing. */
    void refuseEmptyIds() {
        table.headed(ID, TOWN, "(.* )?(" + NAME + ")").forEach(picks::refuseIfEmpty);
    }

    /** @param ends every name or id that the links use */
    TownIndex read(Set<String> ends) {
        List<String> wanted = ends.stream().map(TownIndex::key).toList();
        TreeMap<Long, List<Integer>> byFit = new TreeMap<>();
        keys.forEach((column, lines) -> byFit.computeIfAbsent(
                        wanted.stream().filter(lines::containsKey).count(), fit -> new ArrayList<>())
                .add(column));
        List<Integer> best = byFit.isEmpty() || byFit.lastKey() == 0
                ? List.of()
                : byFit.lastEntry().getValue();
        if (best.stream()
                        .map(keys::get)
                        .map(lines -> wanted.stream().map(lines::get).toList())
                        .distinct()
                        .count()
                > 1) {
            picks.doubt(best.stream().mapToInt(column -> column), ColumnRole.ID);
        }
        int id = picks.pick(
                ColumnRole.ID,
                IntStream.concat(best.stream().mapToInt(column -> column), table.headed("id", "(?!line|route).* id")));
        picks.confirm();
        TownIndex index = new TownIndex(positions.axes);
        NumberReader people = table.numbers(false, population);
        table.rows().forEach(row -> {
            String called = row.cell(name).isEmpty() ? row.cell(id) : row.cell(name);
            if (!called.isEmpty()) {
                index.add(
                        positions.placeOf(called, row),
                        row.cell(id),
                        hasPopulations() ? table.people(people, row, population) : 1);
            }
        });
        if (index.places().stream().filter(RealPlace::isLocated).count() < 2) {
            throw new BadInputException("towns: fewer than two towns have a position. Check the columns x and y.");
        }
        if (!Zips.isZip(bytes)) {
            WrongFiles.doubtEncoding(
                    bytes, index.places().stream().map(RealPlace::name), (doubt, town) -> table.warn(doubt, 1));
        }
        return index;
    }
}
