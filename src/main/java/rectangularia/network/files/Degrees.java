package rectangularia.network.files;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rectangularia.network.Town;
import rectangularia.network.files.Findings.Spot;

/** Recognises latitudes and longitudes, which as km would make England 3 km long. */
public final class Degrees {
    private static final Pattern LATITUDE = word("lat|latt?itud[eo]?|latitudine|breite|breitengrad");
    private static final Pattern LONGITUDE = word("lon|lng|long|longt?itud[eo]?|longitudine|länge|laenge|längengrad");
    private static final String REMEDY =
            "Bring the files in with the import, which projects them: \"Import a railway\" on"
                    + " the page of maps, or the command map import.";

    private Degrees() {}

    private static Pattern word(String words) {
        return Pattern.compile("(?:^|\\P{L}|(?<=\\p{Ll})(?=\\p{Lu}))(?iu:" + words + ")(?!\\p{Ll})");
    }

    public static boolean headsLatitude(String heading) {
        return LATITUDE.matcher(heading).find();
    }

    public static boolean headsLongitude(String heading) {
        return LONGITUDE.matcher(heading).find();
    }

    /** Refuses a geography whose header or degree signs say so, unless it also has x and y or its numbers are km. */
    static void refuse(Sheet sheet) {
        if (NamedColumns.find(sheet).isPresent()) {
            return;
        }
        for (Row row : sheet.sample().subList(0, Math.min(sheet.sample().size(), Table.MOST_TITLES + 1))) {
            long signs = row.fields().stream()
                    .filter(field -> Numeral.isAttempt(field) && field.contains("°"))
                    .count();
            if (signs >= 2 || headsDegrees(row, sheet)) {
                Spot at = sheet.at(row);
                throw at.fatal(
                        "the towns are in degrees of latitude and longitude, but a map's x and y are km. " + REMEDY);
            }
        }
    }

    private static boolean headsDegrees(Row header, Sheet sheet) {
        int[] columns = IntStream.range(0, header.cells().size())
                .filter(column -> headsLatitude(header.cell(column)) != headsLongitude(header.cell(column)))
                .toArray();
        return columns.length >= 2
                && header.fields().stream().noneMatch(Numeral::isAttempt)
                && sheet.sample().stream()
                        .filter(row -> !Totals.isLabel(row.field(0)))
                        .flatMap(row -> Arrays.stream(columns).mapToObj(column -> Numeral.of(row.cell(column))))
                        .allMatch(number -> number == null || Math.abs(number.value()) <= 360);
    }

    /** Without a header, a small cluster of fractions away from the origin is only probably in degrees. */
    static void warnIfLikely(List<Town> towns, Spot at) {
        DoubleSummaryStatistics xs = towns.stream().mapToDouble(Town::x).summaryStatistics();
        DoubleSummaryStatistics ys = towns.stream().mapToDouble(Town::y).summaryStatistics();
        double farX = Math.max(xs.getMax(), -xs.getMin());
        double farY = Math.max(ys.getMax(), -ys.getMin());
        double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        long fractions = towns.stream()
                .filter(town -> town.x() % 0.5 != 0 || town.y() % 0.5 != 0)
                .count();
        if (Math.min(farX, farY) <= 90
                && Math.max(farX, farY) <= 180
                && extent < Math.min(60, Math.max(farX, farY) / 2)
                && 2 * fractions > towns.size()) {
            at.warn("the towns look like degrees of latitude and longitude, but were read as km. " + REMEDY);
        }
    }
}
