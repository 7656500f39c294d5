package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.NumberReader;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.files.WrongFiles;

/** Reads a table of towns. Which of its columns holds the ids shows only once the links are known. */
final class TownTable {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_KEYS = 12 * MOST_ROWS;
    private static final String NAME = "(name|nom|nombre|nome|naam)";
    private static final String TOWN = "(town|station|stop|city|place|label|title|node|gare|bahnhof|haltestelle|stadt)";
    private static final String ID = "(.* )?(id|cd|code|key|no|nr|number|uic|crs|ref)";
    private static final String PEOPLE = "(.* )?(pop|population|inhabitants|residents|einwohner|habitants)( .*)?";
    private static final String USE = "(.* )?(passengers|ridership|riders|entries|boardings|usage|traffic|size)( .*)?";

    final Column population;

    private final byte[] bytes;
    private final SourceTable table;
    private final ColumnPicks picks;
    private final TownPositions positions;
    private final Column name;

    /** The line of each name or id that the towns might go by, column by column. Those that look like ids come first. */
    private final Map<Column, Map<String, Integer>> keys = new LinkedHashMap<>();

    TownTable(byte[] bytes, ImportOptions options, ImportReport report) {
        this.bytes = bytes;
        table = new SourceTable(MapFile.GEOGRAPHY, bytes, TownPositions::isHeader, TownPositions::isData, report);
        if (table.size() > MOST_ROWS) {
            throw table.refusal(
                    "the table has more than " + Phrases.whole(MOST_ROWS) + " towns. Keep only the railway's.");
        }
        picks = new ColumnPicks(table, options, report);
        positions = new TownPositions(table, picks, options.axes());
        List<Column> names =
                new ArrayList<>(table.headed(TOWN + " ?" + NAME, NAME, TOWN, "(?!line|route)(.* )?" + NAME + "( .*)?"));
        names.sort(Comparator.comparing(Column::isEmpty));
        names.addAll(table.where(column -> !column.isNumeric() && column.share(String::isEmpty) < 0.5));
        name = picks.pick(ColumnRole.NAME, names, table.headed("(.* )?id", ".*"));
        population = picks.pick(
                ColumnRole.POPULATION, Column.among(table.headed(PEOPLE, USE), Column::isNumeric), List.of());
        report.setAxes(positions.axes);
        picks.confirm();
        if (options.axes() == null) {
            report.note("Took x and y as " + positions.axes.meaning + ".");
        }
        Stream.concat(Stream.of(name), table.headed("id", ID, ".*").stream().limit(MOST_KEYS / table.size()))
                .filter(column -> !List.of(positions.x, positions.y, population).contains(column))
                .forEach(column -> keys.put(column, new HashMap<>()));
        table.rows().forEach(this::noteKeys);
        keys.values().forEach(lines -> lines.remove(""));
    }

    private void noteKeys(Row row) {
        keys.forEach((column, lines) -> lines.putIfAbsent(TownIndex.key(column.in(row)), row.line()));
    }

    boolean mayBeTown(String cell) {
        String key = TownIndex.key(cell);
        return keys.values().stream().anyMatch(lines -> lines.containsKey(key));
    }

    /** Called when the links name no known towns, to blame an empty column of ids here if there is one. */
    void refuseEmptyIds() {
        table.headed(ID, TOWN, "(.* )?" + NAME).forEach(picks::refuseIfEmpty);
    }

    /**
     * The column that matches most of the links' ends. If another matches as many, but in other rows, the user is
     * warned.
     */
    private Column pickId(List<String> ends) {
        List<Column> best = new ArrayList<>();
        Set<List<Integer>> readings = new HashSet<>();
        long most = 1;
        for (Map.Entry<Column, Map<String, Integer>> column : keys.entrySet()) {
            long fit = ends.stream().filter(column.getValue()::containsKey).count();
            if (fit > most) {
                most = fit;
                best.clear();
                readings.clear();
            }
            if (fit == most
                    && readings.add(ends.stream().map(column.getValue()::get).toList())) {
                best.add(column.getKey());
            }
        }
        Column id = picks.pick(ColumnRole.ID, best, table.headed("id", "(?!line|route).* id"));
        picks.doubt(best, ColumnRole.ID);
        picks.noteGuesses();
        return id;
    }

    /** @param ends every name or id that the links use */
    TownIndex read(Set<String> ends) {
        Column id = pickId(ends.stream().map(TownIndex::key).toList());
        TownIndex index = new TownIndex(positions.axes);
        NumberReader numbers = table.numbers(false, List.of(population));
        table.rows().forEach(row -> {
            String called = name.in(row).isEmpty() ? id.in(row) : name.in(row);
            if (!called.isEmpty()) {
                index.add(positions.placeOf(called, row), id.in(row), table.people(numbers, row, population));
            }
        });
        if (index.places.stream().filter(RealPlace::isLocated).count() < 2) {
            throw table.refusal("fewer than two towns have a position. Check the columns x and y.");
        }
        List<String> names = index.places.stream().map(RealPlace::name).toList();
        WrongFiles.doubtEncoding(bytes, names, town -> table.at(1));
        return index;
    }
}
