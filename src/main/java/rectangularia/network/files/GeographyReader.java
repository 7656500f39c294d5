package rectangularia.network.files;

import static rectangularia.network.files.MapFile.GEOGRAPHY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.network.Town;

/** Reads the towns. One with a wrong coordinate is still known by name, so that its links raise no further errors. */
final class GeographyReader {
    private final MapBytes files;
    private final Sheet sheet;
    private final Findings findings;
    private final ListLayout layout;
    private final NumberReader numbers;
    private final TownNames names = new TownNames();
    private final List<Town> towns = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private @Nullable Predicate<String> inUse;

    /** @param lines the line of each town */
    record Geography(List<Town> towns, List<Integer> lines, TownNames names) {}

    GeographyReader(MapBytes files, Findings findings) {
        this.findings = findings;
        sheet = RowIndex.skip(Sheet.of(GEOGRAPHY, files.of(GEOGRAPHY), field -> false));
        Degrees.refuse(sheet, findings);
        this.files = files;
        layout = new ListLayout(sheet, GeographyReader::isTown, GeographyReader::hasNumber, findings);
        numbers = layout.numbers(1);
    }

    Geography read() {
        layout.preamble().rows().forEach(names::noteSkipped);
        sheet.rows(layout.firstLine(), this::noteComment).forEach(this::readTown);
        layout.requireEntries();
        Stream<String> listed = towns.stream().map(Town::name);
        WrongFiles.doubtEncoding(
                files.of(GEOGRAPHY),
                listed,
                (doubt, name) -> findings.warn(GEOGRAPHY.at(lines.get(names.findExactly(name)), doubt)));
        return new Geography(towns, lines, names);
    }

    private static boolean isTown(Row row) {
        return row.size() >= 3 && Numeral.of(row.field(1)) != null && Numeral.of(row.field(2)) != null;
    }

    private static boolean hasNumber(Row row) {
        return row.fields().stream().skip(1).anyMatch(Numeral::isAttempt);
    }

    private void noteComment(Row row) {
        if (row.size() == 3 && isTown(row)) {
            names.noteSkipped(row);
            findings.warnOfKind(
                    "comment",
                    GEOGRAPHY,
                    row.line(),
                    () -> row.quoted() + " was skipped as a comment. If it is a town, put its name in quotes.");
        }
    }

    private void readTown(Row line) {
        String name = nameOn(line);
        if (isTotal(name, line)) {
            return;
        }
        Row row = layout.entry(line).orElse(null);
        if (row == null) {
            if (names.findExactly(name) == TownNames.UNKNOWN && name.length() <= TownNames.LONGEST_NAME) {
                add(new Town(name, Double.NaN, Double.NaN), line.line());
            }
            return;
        }
        double x = coordinate(row, 1, "x");
        double y = coordinate(row, 2, "y");
        if (isUsable(name, row.line())) {
            add(new Town(name, x, y), row.line());
        }
    }

    private String nameOn(Row line) {
        return TownNames.nameIn(layout.fieldsOf(line).field(0));
    }

    /** The label may stand in the first column, though the names are in another. */
    private boolean isTotal(String name, Row line) {
        if (!Totals.isLabel(name) && !(Totals.isLabel(line.field(0)) && !isTown(layout.fieldsOf(line)))) {
            return false;
        }
        if (inUse == null) {
            inUse = NamesInUse.among(sheet.rows(layout.firstLine()).map(this::nameOn), files);
        }
        return !inUse.test(name);
    }

    private boolean isUsable(String name, int line) {
        int earlier = names.findExactly(name);
        if (earlier != TownNames.UNKNOWN) {
            error(line, Phrases.quote(name) + " is already on line " + lines.get(earlier) + ". Rename or remove one.");
        } else if (name.length() > TownNames.LONGEST_NAME) {
            error(line, Phrases.quote(name) + " is longer than " + TownNames.LONGEST_NAME + " characters. Shorten it.");
        } else if (name.chars().anyMatch(Character::isISOControl)) {
            error(line, Phrases.quote(name) + " holds a tab or another control character. Type the name again.");
        } else {
            return true;
        }
        return false;
    }

    private double coordinate(Row row, int field, String axis) {
        double km = numbers.read(row.field(field), row.line(), axis);
        if (Math.abs(km) > MapLimits.MAX_COORDINATE_KM) {
            error(
                    row.line(),
                    axis + " is " + Phrases.quote(row.field(field)) + ", beyond the limit of "
                            + Phrases.whole(MapLimits.MAX_COORDINATE_KM) + " km. The country is " + MapLimits.WIDTH_KM
                            + " km wide and " + MapLimits.HEIGHT_KM + " km high.");
            return Double.NaN;
        }
        return km;
    }

    private void add(Town town, int line) {
        if (towns.size() == MapLimits.MAX_TOWNS) {
            throw findings.fatal(
                    GEOGRAPHY,
                    line,
                    "a map has at most " + Phrases.whole(MapLimits.MAX_TOWNS) + " towns. Remove some.");
        }
        names.add(town.name());
        towns.add(town);
        lines.add(line);
    }

    private void error(int line, String message) {
        findings.error(GEOGRAPHY, line, message);
    }
}
