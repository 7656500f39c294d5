package rectangularia.network.importing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.files.Degrees;
import rectangularia.network.files.Findings.Spot;
import rectangularia.network.files.NumberReader;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.files.Totals;
import rectangularia.network.importing.Angles.AnglePair;

/** Where a table puts its towns. Headings and pairs of angles are good evidence, and plain numbers are weak. */
final class TownPositions {
    /** No screen is this large, so such a y is a northing in metres or feet. */
    private static final double LEAST_NORTHING = 20_000;

    private static final String X = "(.* )?x( .*)?|x ?coord.*|(.* )?easting.*|east";
    private static final String Y = "(.* )?y( .*)?|y ?coord.*|(.* )?northing.*|north";
    private static final String X_FIRST = "(.* )?(lo?ng?|longitude|x) ?(lat|latitude|y)( .*)?";
    private static final String Y_FIRST = "(.* )?(lat|latitude|y) ?(lo?ng?|longitude|x)( .*)?";

    private static final Predicate<String> IS_FINE =
            Pattern.compile("\\d[.,]\\d\\d|°").asPredicate();

    final Column x;
    final Column y;
    final Axes axes;

    private final SourceTable table;
    private final NumberReader numbers;
    private final boolean inOneCell;
    private final boolean xFirst;

    /** The columns between which the guess had little to go by. */
    private List<Column> rivals = List.of();

    TownPositions(SourceTable table, ColumnPicks picks, @Nullable Axes given) {
        this.table = table;
        List<Column> guess = guessColumns();
        x = picks.pick(ColumnRole.X, guess.get(0));
        y = picks.pick(ColumnRole.Y, guess.get(1));
        picks.doubt(rivals, ColumnRole.X, ColumnRole.Y);
        inOneCell = x.equals(y);
        axes = given == null ? guessAxes() : given;
        numbers = table.numbers(true, List.of(x, y));
        xFirst = inOneCell && (axes != Axes.DEGREES || longitudeComesFirst());
    }

    static boolean isHeader(Row row) {
        List<String> words = row.cells().stream().map(Column::words).toList();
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

    private List<Column> guessColumns() {
        Column pairs = best(table.where(column -> column.mostly(TownPositions::isPair)));
        Column longitude = best(table.where(column -> heads(column, true)));
        List<Column> degrees = List.of(longitude, best(table.where(column -> heads(column, false))));
        List<Column> plane = List.of(best(table.headed("x", X)), best(table.headed("y", Y)));
        Predicate<Column> isUsable =
                column -> column.equals(pairs) ? pairs.exists() : column.share(Angles::isAngle) > 0;
        // Columns that are headed rightly and hold no positions are refused later, and never replaced by others.
        return Stream.of(isUsable, Column::exists)
                .flatMap(test -> Stream.of(degrees, List.of(pairs, pairs), plane)
                        .filter(two -> two.stream().allMatch(test)))
                .findFirst()
                .orElseGet(this::guessFromNumbers);
    }

    private static Column best(List<Column> columns) {
        return columns.stream()
                .min(Comparator.comparing(column -> !column.mostly(Angles::isAngle)))
                .orElse(Column.NONE);
    }

    /**
     * Guesses with no telling headings. Under a header, only degrees with decimals count, since years and sizes are
     * numbers too.
     */
    private List<Column> guessFromNumbers() {
        List<Column> numeric =
                table.where(each -> each.mostly(Angles::isAngle) && (each.index() > 0 || each.mostly(IS_FINE)));
        List<Column> fine = Column.among(numeric, column -> column.mostly(IS_FINE));
        boolean degrees =
                fine.size() == 2 && (areDegrees(fine.get(0), fine.get(1)) || areDegrees(fine.get(1), fine.get(0)));
        if (!degrees && (table.isHeaded() || numeric.size() < 2)) {
            return List.of(Column.NONE, Column.NONE);
        }
        List<Column> two = degrees ? fine : numeric;
        // Degrees are usually written latitude first, and plane coordinates x first.
        boolean latitudeFirst = areDegrees(two.get(1), two.get(0));
        rivals = degrees || latitudeFirst || numeric.size() > 2 ? numeric : List.of();
        return latitudeFirst ? List.of(two.get(1), two.get(0)) : two;
    }

    private static boolean heads(Column column, boolean longitude) {
        return Degrees.headsLongitude(column.heading()) == longitude
                && Degrees.headsLatitude(column.heading()) != longitude;
    }

    private Axes guessAxes() {
        if (!x.exists() || !y.exists() || inOneCell || heads(y, false) || areDegrees(x, y)) {
            return Axes.DEGREES;
        }
        boolean surveyed = y.mostly(cell -> Math.abs(Angles.of(cell)) > LEAST_NORTHING);
        return surveyed || y.isHeaded(".*north.*") ? Axes.Y_UP : Axes.Y_DOWN;
    }

    /** Fractions within the range of degrees, nearly all in a patch that is small for its distance from 0, 0. */
    private boolean areDegrees(Column longitude, Column latitude) {
        List<RealPlace> places = table.rows()
                .filter(row -> !Totals.isLabel(row.cell(0)))
                .map(row -> new RealPlace("", Angles.of(longitude.in(row)), Angles.of(latitude.in(row))))
                .filter(place -> place.isLocated() && (place.x() != 0 || place.y() != 0))
                .toList();
        if (places.isEmpty() || !places.stream().allMatch(place -> place.isOnEarth() && Math.abs(place.x()) <= 180)) {
            return false;
        }
        RealPlace middle = RealPlace.middleOf(places);
        double reach = Math.min(5000, 0.7 * Globe.km(middle, new RealPlace("", 0, 0)));
        long strays = places.stream()
                .filter(place -> Globe.km(place, middle) >= reach)
                .count();
        long fractions = places.stream()
                .filter(place -> place.x() % 0.5 != 0 || place.y() % 0.5 != 0)
                .count();
        return 2 * fractions > places.size() && strays <= (places.size() + 15) / 20;
    }

    /** By the heading, or by numbers that no latitude reaches. Otherwise the latitude is first, as people write it. */
    private boolean longitudeComesFirst() {
        if (x.isHeaded(X_FIRST) || mostPairs(pair -> !pair.ordered() && Math.abs(pair.first()) > 90)) {
            return true;
        }
        if (!x.isHeaded(Y_FIRST) && mostPairs(pair -> !pair.ordered() && Math.abs(pair.second()) <= 90)) {
            table.at(1).warn(x + " was read with the latitude first. If the longitude is, head it \"lon lat\".");
        }
        return false;
    }

    private boolean mostPairs(Predicate<AnglePair> fits) {
        return x.mostly(cell -> Angles.pairIn(cell).filter(fits).isPresent());
    }

    /** Not located if the row gives no position. */
    RealPlace placeOf(String called, Row row) {
        AnglePair pair = inOneCell ? Angles.pairIn(x.in(row)).orElse(null) : null;
        RealPlace place = pair == null
                ? new RealPlace(called, coordinate(row, x, called), coordinate(row, y, called))
                : pair.placeOf(called, xFirst);
        if (axes != Axes.DEGREES || place.isOnEarth()) {
            return place;
        }
        if (place.isLocated() && (place.x() != 0 || place.y() != 0) && !Totals.isLabel(called)) {
            Spot at = table.at(row.line());
            throw at.fatal(Phrases.quote(called) + " is not on Earth at latitude " + Phrases.quote(y.in(row))
                    + " and longitude " + Phrases.quote(x.in(row))
                    + ". Correct it, swap x and y, or choose other axes.");
        }
        return new RealPlace(called, Double.NaN, Double.NaN);
    }

    private double coordinate(Row row, Column column, String called) {
        String cell = column.in(row);
        Spot at = table.at(row.line());
        double value =
                axes == Axes.DEGREES || Numeral.of(cell) == null ? Angles.of(cell) : numbers.read(cell, "it", at);
        if ((inOneCell || !(Math.abs(value) < 1e12)) && !Column.isBlank(cell) && !Totals.isLabel(called)) {
            throw at.fatal(Phrases.quote(cell) + " in " + column + " is not a "
                    + (inOneCell ? "position" : "coordinate") + ". Correct it, or choose another column.");
        }
        return value;
    }
}
