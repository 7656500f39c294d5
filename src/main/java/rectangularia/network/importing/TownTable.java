package rectangularia.network.importing;

import static rectangularia.network.importing.SourceTable.NO_COLUMN;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.network.files.Degrees;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Totals;

/** Reads a table of towns. Which of its columns holds the ids shows only once the links are known. */
final class TownTable {
    private static final int MOST_ROWS = 100_000;

    /** No screen is this large, so such a y is a northing in metres or feet. */
    private static final double LEAST_NORTHING = 20_000;

    private static final String X = "(.* )?x( .*)?|x ?coord.*|(.* )?easting.*|east";
    private static final String Y = "(.* )?y( .*)?|y ?coord.*|(.* )?northing.*|north";
    private static final String NAME = "name|nom|nombre|nome|naam";
    private static final String TOWN = "town|station|stop|city|place|label|title|node|gare|bahnhof|haltestelle|stadt";

    /** Both coordinates in one cell: "51.5, -0.12" has the latitude first, and "POINT (-0.12 51.5)" last. */
    private static final Pattern POINT =
            Pattern.compile("(?i)(point ?)?[(\\[]? ?(-?\\d+\\.\\d+)[,; ] ?(-?\\d+\\.\\d+) ?[)\\]]?");

    private final SourceTable table;
    private final ColumnPicks picks;
    private final int x;
    private final int y;
    private final int name;
    private final int population;
    private final Axes axes;
    private final TableNumbers coordinates;
    private final ImportReport report;

    TownTable(byte[] bytes, ImportOptions options, ImportReport report) {
        this.report = report;
        table = new SourceTable("towns", MapFile.GEOGRAPHY, bytes, TownTable::isHeader, TownTable::isData);
        picks = new ColumnPicks(table, options, report);
        int[] guess = guessCoordinates();
        x = picks.pickShared(ColumnRole.X, IntStream.of(guess[0]));
        y = picks.pickShared(ColumnRole.Y, IntStream.of(guess[1]));
        name = picks.pick(ColumnRole.NAME, namesFirst());
        population = picks.pick(
                ColumnRole.POPULATION,
                table.headed(
                                "(.* )?(pop|population|inhabitants|residents|einwohner|habitants)( .*)?",
                                "(.* )?(passengers|ridership|riders|entries|boardings|usage|traffic|size)( .*)?")
                        .filter(table::isNumeric));
        coordinates = new TableNumbers(table, report, x, y);
        axes = options.axes() == null ? guessAxes() : options.axes();
        report.setAxes(axes);
        picks.confirm();
        if (options.axes() == null) {
            report.note("Took x and y as " + axes.meaning + ".");
        }
    }

    private static boolean isHeader(TableRow row) {
        List<String> words = row.cells().stream().map(SourceTable::words).toList();
        return words.stream().anyMatch(cell -> cell.matches(X) || Degrees.headsLongitude(cell))
                && words.stream().anyMatch(cell -> cell.matches(Y) || Degrees.headsLatitude(cell));
    }

    private static boolean isData(TableRow row) {
        return row.cells().stream().anyMatch(cell -> POINT.matcher(cell).matches())
                || row.cells().stream().filter(TownTable::isCoordinate).count() >= 2;
    }

    private static boolean isCoordinate(String cell) {
        return !Double.isNaN(TableNumbers.degrees(cell));
    }

    private int[] guessCoordinates() {
        int longitude = first(table.columns().filter(column -> heads(column, true)));
        int latitude = first(table.columns().filter(column -> heads(column, false)));
        if (longitude != NO_COLUMN && latitude != NO_COLUMN) {
            return new int[] {longitude, latitude};
        }
        int point = first(table.columns().filter(column -> table.share(column, POINT.asMatchPredicate()) > 0.5));
        if (point != NO_COLUMN) {
            return new int[] {point, point};
        }
        int[] headed = {
            first(table.headed("x", X).filter(table::isNumeric)),
            first(table.headed("y", Y).filter(table::isNumeric))
        };
        int[] numeric = table.columns()
                .filter(column -> column > 0 && table.share(column, TownTable::isCoordinate) > 0.5)
                .toArray();
        if ((headed[0] != NO_COLUMN && headed[1] != NO_COLUMN) || numeric.length < 2) {
            return headed;
        }
        // People write the latitude first, but x first.
        return looksLikeDegrees(numeric[1], numeric[0])
                ? new int[] {numeric[1], numeric[0]}
                : new int[] {numeric[0], numeric[1]};
    }

    private boolean heads(int column, boolean longitude) {
        String heading = table.headings().get(column);
        return Degrees.headsLongitude(heading) == longitude
                && Degrees.headsLatitude(heading) != longitude
                && table.share(column, TownTable::isCoordinate) > 0;
    }

    private static int first(IntStream columns) {
        return columns.findFirst().orElse(NO_COLUMN);
    }

    private IntStream namesFirst() {
        IntStream headed =
                table.headed("(" + TOWN + ") ?(" + NAME + ")", NAME, TOWN, "(?!line|route)(.* )?(" + NAME + ")( .*)?");
        IntStream texts = table.columns()
                .filter(column -> !table.isNumeric(column) && table.share(column, String::isEmpty) < 0.5);
        return Stream.of(headed, texts, table.headed("(.* )?id"), table.columns())
                .flatMapToInt(columns -> columns);
    }

    private Axes guessAxes() {
        if (x == NO_COLUMN || y == NO_COLUMN || x == y || heads(y, false) || looksLikeDegrees(x, y)) {
            return Axes.DEGREES;
        }
        boolean surveyed = table.share(y, cell -> Math.abs(TableNumbers.degrees(cell)) > LEAST_NORTHING) > 0.5;
        return surveyed || SourceTable.words(table.headings().get(y)).contains("north") ? Axes.Y_UP : Axes.Y_DOWN;
    }

    /** Fractions within the range of degrees, in a patch of the globe that is small for its distance from 0, 0. */
    private boolean looksLikeDegrees(int longitude, int latitude) {
        List<RealPlace> places = table.sample().stream()
                .filter(row -> !Totals.isLabel(row.cell(0)))
                .map(row -> new RealPlace(
                        "", TableNumbers.degrees(row.cell(longitude)), TableNumbers.degrees(row.cell(latitude))))
                .filter(place -> place.isLocated() && (place.x() != 0 || place.y() != 0))
                .toList();
        return places.stream().allMatch(place -> place.isOnEarth() && Math.abs(place.x()) <= 180)
                && 2 * places.stream().filter(place -> place.y() % 0.5 != 0).count() > places.size()
                && places.stream()
                        .allMatch(place -> Globe.km(place, places.get(0))
                                < Math.min(5000, Globe.km(places.get(0), new RealPlace("", 0, 0))));
    }

    Axes axes() {
        return axes;
    }

    boolean hasPopulations() {
        return population != NO_COLUMN;
    }

    /** The names and ids that the towns might go by, column by column. Those that look like ids come first. */
    Map<Integer, Set<String>> possibleKeys() {
        Map<Integer, Set<String>> keys = new LinkedHashMap<>();
        Stream.of(
                        IntStream.of(name),
                        table.headed("id", "(.* )?(id|code|key|no|nr|number|uic|crs|ref)"),
                        table.columns().limit(12))
                .flatMapToInt(columns -> columns)
                .filter(column -> column != x && column != y && column != population)
                .forEach(column -> keys.putIfAbsent(column, new HashSet<>()));
        int[] rows = {0};
        table.forEachRow(row -> {
            if (++rows[0] > MOST_ROWS) {
                throw table.error(
                        row,
                        "the table has more than " + Phrases.whole(MOST_ROWS) + " towns. Keep only the railway's.");
            }
            keys.forEach((column, values) -> values.add(TownIndex.key(row.cell(column))));
        });
        keys.values().forEach(values -> values.remove(""));
        return keys;
    }

    /** @param idGuess the column that the links name most of */
    TownIndex read(int idGuess) {
        int id = picks.pick(
                ColumnRole.ID, IntStream.concat(IntStream.of(idGuess), table.headed("id", "(?!line|route).* id")));
        picks.confirm();
        TownIndex index = new TownIndex(axes);
        TableNumbers people = new TableNumbers(table, report, population);
        table.forEachRow(row -> {
            String called = row.cell(name).isEmpty() ? row.cell(id) : row.cell(name);
            if (!called.isEmpty()) {
                index.add(placeOf(called, row), row.cell(id), hasPopulations() ? people.people(row, population) : 1);
            }
        });
        return index;
    }

    private RealPlace placeOf(String called, TableRow row) {
        RealPlace place;
        Matcher point = POINT.matcher(row.cell(x));
        if (x == y && point.matches()) {
            boolean xFirst = point.group(1) != null || axes != Axes.DEGREES;
            place = new RealPlace(
                    called,
                    Double.parseDouble(point.group(xFirst ? 2 : 3)),
                    Double.parseDouble(point.group(xFirst ? 3 : 2)));
        } else {
            place = new RealPlace(called, coordinate(row, x, called), coordinate(row, y, called));
        }
        if (axes != Axes.DEGREES || place.isOnEarth()) {
            return place;
        }
        if (place.isLocated() && (place.x() != 0 || place.y() != 0) && !Totals.isLabel(called)) {
            throw table.error(
                    row,
                    Phrases.quote(called) + " is not on Earth at latitude " + Phrases.quote(row.cell(y))
                            + " and longitude " + Phrases.quote(row.cell(x))
                            + ". Correct it, swap x and y, or choose other axes.");
        }
        return new RealPlace(called, Double.NaN, Double.NaN);
    }

    private double coordinate(TableRow row, int column, String called) {
        String cell = row.cell(column);
        double value = axes == Axes.DEGREES ? TableNumbers.degrees(cell) : coordinates.read(cell);
        if (!(Math.abs(value) < 1e12) && !TableNumbers.isBlank(cell) && !Totals.isLabel(called)) {
            throw table.error(
                    row,
                    Phrases.quote(cell) + " in " + table.label(column)
                            + " is not a coordinate. Correct it, or choose another column.");
        }
        return value;
    }
}
