package rectangularia.network.files;

import static rectangularia.network.files.MapFile.GEOGRAPHY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.network.Town;
import rectangularia.network.files.Findings.Spot;

/** Reads the towns. One with a wrong coordinate is still known by name, so that its links raise no further errors. */
final class GeographyReader {
    private final MapBytes files;
    private final Sheet sheet;
    private final ListLayout layout;
    private final NumberReader numbers;
    private final TownNames names = new TownNames();
    private final List<Town> towns = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private @Nullable Predicate<String> inUse;

    /** @param spots where each town is listed */
    record Geography(List<Town> towns, List<Spot> spots, TownNames names) {}

    GeographyReader(MapBytes files, Findings findings) {
        this.files = files;
        sheet = RowIndex.skip(Sheet.of(GEOGRAPHY, files, field -> false, findings));
        Degrees.refuse(sheet);
        layout = new ListLayout(
                sheet,
                GeographyReader::isTown,
                row -> row.fields().stream().skip(1).anyMatch(Numeral::isAttempt));
        numbers = layout.numbers(1);
    }

    Geography read() {
        layout.preamble().forEach(names::noteSkipped);
        sheet.rows(layout.firstLine(), this::noteComment).forEach(this::readTown);
        layout.requireEntries();
        WrongFiles.doubtEncoding(
                files.of(GEOGRAPHY), towns.stream().map(Town::name).toList(), spots::get);
        return new Geography(towns, spots, names);
    }

    private static boolean isTown(Row row) {
        return row.size() >= 3 && Numeral.of(row.field(1)) != null && Numeral.of(row.field(2)) != null;
    }

    private void noteComment(Row row) {
        if (row.size() == 3 && isTown(row)) {
            names.noteSkipped(row);
            String warning = row.quoted() + " was skipped as a comment. If it is a town, put its name in quotes.";
            sheet.at(row).warnOfKind("comment", () -> warning);
        }
    }

    private void readTown(Row line) {
        String name = nameOn(line);
        if (isTotal(name, line)) {
            return;
        }
        Spot at = sheet.at(line);
        Row row = layout.entry(line).orElse(null);
        double x = row == null ? Double.NaN : coordinate(row.field(1), "x", at);
        double y = row == null ? Double.NaN : coordinate(row.field(2), "y", at);
        String fault = faultOf(name);
        if (fault == null && towns.size() == MapLimits.MAX_TOWNS) {
            throw at.fatal("a map has at most " + Phrases.whole(MapLimits.MAX_TOWNS) + " towns. Remove some.");
        } else if (fault == null) {
            names.add(name);
            towns.add(new Town(name, x, y));
            spots.add(at);
        } else if (row != null) {
            at.error(Phrases.quote(name) + fault);
        }
    }

    private String nameOn(Row line) {
        return TownNames.nameIn(layout.fieldsOf(line).field(0));
    }

    /** Whether the line is a row of totals. Its label may be in the first column, even if the names are in another. */
    private boolean isTotal(String name, Row line) {
        if (!Totals.isLabel(name) && !(Totals.isLabel(line.field(0)) && !isTown(layout.fieldsOf(line)))) {
            return false;
        }
        if (inUse == null) {
            inUse = Totals.townsAmong(sheet.rows(layout.firstLine()).map(this::nameOn), files);
        }
        return !inUse.test(name);
    }

    private @Nullable String faultOf(String name) {
        int earlier = names.findExactly(name);
        if (earlier != TownNames.UNKNOWN) {
            return " is already on line " + spots.get(earlier).line() + ". Rename or remove one.";
        }
        if (name.length() > TownNames.LONGEST_NAME) {
            return " is longer than " + TownNames.LONGEST_NAME + " characters. Shorten it.";
        }
        boolean control = name.chars().anyMatch(Character::isISOControl);
        return control ? " holds a tab or another control character. Type the name again." : null;
    }

    private double coordinate(String text, String axis, Spot at) {
        double km = numbers.read(text, axis, at);
        if (Math.abs(km) > MapLimits.MAX_COORDINATE_KM) {
            at.error(axis + " is " + Phrases.quote(text) + ", beyond the limit of "
                    + Phrases.whole(MapLimits.MAX_COORDINATE_KM) + " km. The country is " + MapLimits.WIDTH_KM
                    + " km wide and " + MapLimits.HEIGHT_KM + " km high.");
            return Double.NaN;
        }
        return km;
    }
}
