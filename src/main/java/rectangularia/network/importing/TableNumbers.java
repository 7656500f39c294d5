package rectangularia.network.importing;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;

/** Reads the numbers of some columns of a table. Text that is no number gives NaN. */
final class TableNumbers {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("(?i)([NSEW-]?)\\s*" + PART + "\\s*(?:[°º:]\\s*(?:" + PART
            + "\\s*['′’:]?\\s*(?:" + PART + "\\s*(?:[\"″”]|'')?)?)?)?\\s*([NSEW]?)");
    private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "na", "n/a", "nan", "null", "none", "\\n");

    private final SourceTable table;
    private final ImportReport report;
    private final char decimalMark;
    private boolean explained;

    /** The mark in 1,200 is decimal if other numbers of the columns show it to be, or else if the separator does. */
    TableNumbers(SourceTable table, ImportReport report, int... columns) {
        this.table = table;
        this.report = report;
        Optional<Character> shown = table.sample().stream()
                .flatMap(row -> Arrays.stream(columns).mapToObj(row::cell))
                .flatMap(cell -> Stream.ofNullable(Numeral.of(cell)))
                .filter(number -> !number.open() && (number.mark() == '.' || number.mark() == ','))
                .map(Numeral::mark)
                .findFirst();
        decimalMark = shown.orElse(table.separator() == ';' ? ',' : '.');
        explained = shown.isPresent();
    }

    static boolean isBlank(String cell) {
        return BLANKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    double read(String cell) {
        Numeral number = Numeral.of(cell);
        if (number == null) {
            return Double.NaN;
        }
        boolean decimal = number.mark() == decimalMark;
        if (number.open() && !explained) {
            explained = true;
            report.note("Took the mark in numbers of " + table.name() + " such as " + Phrases.quote(cell)
                    + (decimal ? " as decimal." : " to separate thousands."));
        }
        return decimal ? number.value() : number.thousands();
    }

    /** A number of people, of whom a blank has none. */
    double people(TableRow row, int column) {
        double people = isBlank(row.cell(column)) ? 0 : read(row.cell(column));
        if (!(people >= 0 && people <= MapLimits.MAX_TRAVELLERS)) {
            throw table.error(
                    row,
                    Phrases.quote(row.cell(column)) + " in " + table.label(column)
                            + " is not a number of people. Correct it, or choose another column.");
        }
        return people;
    }

    /** Also reads 0.12 W and 51°30′26″N. */
    static double degrees(String cell) {
        Numeral number = Numeral.of(cell);
        if (number != null) {
            return number.value();
        }
        Matcher angle = ANGLE.matcher(cell.replace('−', '-'));
        if (!angle.matches()) {
            return Double.NaN;
        }
        double degrees = 0;
        for (int group = 4; group >= 2; group--) {
            String part = angle.group(group);
            degrees = degrees / 60 + (part == null ? 0 : Double.parseDouble(part.replace(',', '.')));
        }
        return (angle.group(1) + angle.group(5)).matches("(?i).*[SW-].*") ? -degrees : degrees;
    }
}
