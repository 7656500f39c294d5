package rectangularia.network.importing;

import static rectangularia.network.importing.SourceTable.NO_COLUMN;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.files.Degrees;
import rectangularia.network.files.NumberReader;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.files.Totals;
import rectangularia.network.importing.Angles.AnglePair;

/** Where a table puts its towns. Headings and pairs of angles are evidence; numbers alone are little. */
final class TownPositions {
    /** No screen is this large, so such a y is a northing in metres or feet. */
    private static final double LEAST_NORTHING = 20_000;

    private static final String X = "(.* )?x( .*)?|x ?coord.*|(.* )?easting.*|east";
    private static final String Y = "(.* )?y( .*)?|y ?coord.*|(.* )?northing.*|north";
    private static final String X_FIRST = "(.* )?(lo?ng?|longitude|x) ?(lat|latitude|y)( .*)?";
    private static final String Y_FIRST = "(.* )?(lat|latitude|y) ?(lo?ng?|longitude|x)( .*)?";

    final int x;
    final int y;
    final Axes axes;

    private final SourceTable table;
    private final ColumnPicks picks;
    private final NumberReader numbers;
    private final boolean xFirstInPairs;

    TownPositions(SourceTable table, ColumnPicks picks, @Nullable Axes given) {
        this.table = table;
        this.picks = picks;
        int[] guess = guessColumns();
        x = picks.pickShared(ColumnRole.X, IntStream.of(guess[0]));
        y = picks.pickShared(ColumnRole.Y, IntStream.of(guess[1]));
        axes = given == null ? guessAxes() : given;
        numbers = table.numbers(true, x, y);
        xFirstInPairs = x == y && x != NO_COLUMN && (axes != Axes.DEGREES || longitudeComesFirst());
    }

    static boolean isHeader(Row row) {
        List<String> words = row.cells().stream().map(SourceTable::words).toList();
        return words.stream().anyMatch(cell -> cell.matches(X) || Degrees.headsLongitude(cell))
                && words.stream().anyMatch(cell -> cell.matches(Y) || Degrees.headsLatitude(cell));
    }

    static boolean isData(Row row) {
        return row.fields().stream().anyMatch(TownPositions::isPair)
                || row.fields().stream().filter(Angles::isAngle).count() >= 2;
    }

    private static boolean isPair(String cell) {
        return Numeral.of(cell) == null
                && Angles.pairIn(cell).filter(AnglePair::fine).isPresent();
    }

    private int[] guessColumns() {
        int[] degrees = {
            best(table.columns().filter(column -> heads(column, true))),
            best(table.columns().filter(column -> heads(column, false)))
        };
        int[] plane = {best(table.headed("x", X)), best(table.headed("y", Y))};
        if (holdAngles(degrees)) {
            return degrees;
        }
        int pairs = table.columns()
                .filter(column -> table.mostly(column, TownPositions::isPair))
                .findFirst()
                .orElse(NO_COLUMN);
        if (pairs != NO_COLUMN) {
            return new int[] {pairs, pairs};
        }
        // Columns that are headed rightly and hold no positions are refused, and never replaced by others.
        boolean inPlane = plane[0] != NO_COLUMN && plane[1] != NO_COLUMN;
        if (degrees[0] != NO_COLUMN && degrees[1] != NO_COLUMN && !holdAngles(plane)) {
            return degrees;
        }
        return inPlane ? plane : guessFromNumbers();
    }

    private int best(IntStream columns) {
        return columns.boxed()
                .min(Comparator.comparing(column -> !table.mostly(column, Angles::isAngle)))
                .orElse(NO_COLUMN);
    }

    private boolean holdAngles(int[] columns) {
        return Arrays.stream(columns).allMatch(column -> table.share(column, Angles::isAngle) > 0);
    }

    /** Under other headings only fine degrees will do, since years and sizes are numbers too. */
    private int[] guessFromNumbers() {
        int[] numeric = table.columns()
                .filter(column -> table.mostly(column, Angles::isAngle) && (column > 0 || isFine(column)))
                .toArray();
        int[] fine = Arrays.stream(numeric).filter(this::isFine).toArray();
        boolean degrees =
                fine.length == 2 && (looksLikeDegrees(fine[0], fine[1]) || looksLikeDegrees(fine[1], fine[0]));
        if (!degrees && (table.isHeaded() || numeric.length < 2)) {
            return new int[] {NO_COLUMN, NO_COLUMN};
        }
        int[] two = degrees ? fine : numeric;
        // People write the latitude first, but x first.
        boolean latitudeFirst = looksLikeDegrees(two[1], two[0]);
        if (degrees || latitudeFirst || numeric.length > 2) {
            picks.doubt(Arrays.stream(numeric), ColumnRole.X, ColumnRole.Y);
        }
        return latitudeFirst ? new int[] {two[1], two[0]} : two;
    }

    private boolean isFine(int column) {
        return table.mostly(column, Pattern.compile("\\d[.,]\\d\\d|°").asPredicate());
    }

    private boolean heads(int column, boolean longitude) {
        String heading = table.headings().get(column);
        return Degrees.headsLongitude(heading) == longitude && Degrees.headsLatitude(heading) != longitude;
    }

    private Axes guessAxes() {
        if (x == NO_COLUMN || y == NO_COLUMN || x == y || heads(y, false) || looksLikeDegrees(x, y)) {
            return Axes.DEGREES;
        }
        boolean surveyed = table.mostly(y, cell -> Math.abs(Angles.of(cell)) > LEAST_NORTHING);
        return surveyed || SourceTable.words(table.headings().get(y)).contains("north") ? Axes.Y_UP : Axes.Y_DOWN;
    }

    /** Fractions within the range of degrees, nearly all in a patch that is small for its distance from 0, 0. */
    private boolean looksLikeDegrees(int longitude, int latitude) {
        List<RealPlace> places = table.sample().stream()
                .filter(row -> !Totals.isLabel(row.cell(0)))
                .map(row -> new RealPlace("", Angles.of(row.cell(longitude)), Angles.of(row.cell(latitude))))
                .filter(place -> place.isLocated() && (place.x() != 0 || place.y() != 0))
                .toList();
        if (places.isEmpty() || !places.stream().allMatch(place -> place.isOnEarth() && Math.abs(place.x()) <= 180)) {
            return false;
        }
        RealPlace middle = RealPlace.middleOf(places);
        double reach = Math.min(5000, Globe.km(middle, new RealPlace("", 0, 0)));
        return 2 * places.stream().filter(place -> place.y() % 0.5 != 0).count() > places.size()
                && places.stream()
                                .filter(place -> Globe.km(place, middle) >= reach)
                                .count()
                        <= (places.size() + 15) / 20;
    }

    /** By the heading, or by numbers that no latitude reaches. Otherwise the latitude is first, as people write it. */
    private boolean longitudeComesFirst() {
        String heading = SourceTable.words(table.headings().get(x));
        if (heading.matches(X_FIRST) || mostPairs(pair -> !pair.ordered() && Math.abs(pair.first()) > 90)) {
            return true;
        }
        if (!heading.matches(Y_FIRST) && mostPairs(pair -> !pair.ordered() && Math.abs(pair.second()) <= 90)) {
            table.warn(
                    table.label(x)
                            + " was read with the latitude first. If the longitude is first, head the column \"lon lat\".",
                    table.sample().get(0).line());
        }
        return false;
    }

    private boolean mostPairs(Predicate<AnglePair> fits) {
        return table.mostly(x, cell -> Angles.pairIn(cell).filter(fits).isPresent());
    }

    /** Not located if the row gives no position. */
    RealPlace placeOf(String called, Row row) {
        RealPlace place = (x == y ? Angles.pairIn(row.cell(x)) : Optional.<AnglePair>empty())
                .map(pair -> pair.ordered() || xFirstInPairs
                        ? new RealPlace(called, pair.first(), pair.second())
                        : new RealPlace(called, pair.second(), pair.first()))
                .orElseGet(() -> new RealPlace(called, coordinate(row, x, called), coordinate(row, y, called)));
        if (axes != Axes.DEGREES || place.isOnEarth()) {
            return place;
        }
        if (place.isLocated() && (place.x() != 0 || place.y() != 0) && !Totals.isLabel(called)) {
            table.refuse(
                    Phrases.quote(called) + " is not on Earth at latitude " + Phrases.quote(row.cell(y))
                            + " and longitude " + Phrases.quote(row.cell(x))
                            + ". Correct it, swap x and y, or choose other axes.",
                    row.line());
        }
        return new RealPlace(called, Double.NaN, Double.NaN);
    }

    private double coordinate(Row row, int column, String called) {
        String cell = row.cell(column);
        double value = axes == Axes.DEGREES
                ? Angles.of(cell)
                : Numeral.of(cell) == null ? Double.NaN : numbers.read(cell, row.line(), "it");
        if ((x == y || !(Math.abs(value) < 1e12)) && !SourceTable.isBlank(cell) && !Totals.isLabel(called)) {
            table.refuse(row, column, x == y ? "a pair of coordinates" : "a coordinate");
        }
        return value;
    }
}
