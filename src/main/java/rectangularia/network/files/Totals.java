package rectangularia.network.files;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.network.MapLimits;

/** The rows and columns of sums that spreadsheets and pivot tables add. */
public final class Totals {
    /** These may stand among other words, as in "Total travellers" or "North total". */
    private static final String TOTAL =
            "(grand|sub)?total(s|e|es|i|t|en)?|totaux|totaal|(gesamt|zwischen)(summe|ergebnis)"
                    + "|(ins)?gesamt|sum of|razem|celkem|toplam|yhteensä|итого|всего|合计|合計|总计|總計|総計|합계";

    /** These count only alone, because they also occur in the names of places. */
    private static final String SUMMARY =
            "((grand|row|column) )?sums?|summe|summa|suma|somme|somma|soma|σ|∑|overall|altogether"
                    + "|all( (towns|cities|stations|pairs|links|routes|journeys|trips|travell?ers|passengers))?"
                    + "|average|avg|mean|median|count|min|max|minimum|maximum";

    private static final Pattern LABEL =
            Pattern.compile("(?iuU)(.*\\P{L})?(" + TOTAL + ")(\\P{L}.*)?|\\W*(" + SUMMARY + ")\\W*");

    private Totals() {}

    /** Whether the text reads like the label of a total. A town may still have such a name. */
    public static boolean isLabel(String text) {
        return text.length() <= TownNames.LONGEST_NAME
                && !Numeral.isAttempt(text)
                && LABEL.matcher(text).matches();
    }

    static boolean isLabel(String text, Predicate<String> isTown) {
        return !isTown.test(text) && isLabel(text);
    }

    /** Tells a town that is called Total from a total: only a town has a link, or travellers to another town. */
    static Predicate<String> townsAmong(Stream<String> listed, MapBytes files) {
        TownNames names = new TownNames();
        listed.distinct().limit(2L * MapLimits.MAX_TOWNS).forEach(names::add);
        Function<MapFile, Stream<Row>> rows =
                file -> RowIndex.skip(Sheet.of(file, files, names::isTown, new Findings(1)))
                        .rows(1);
        Function<Row, IntStream> towns =
                row -> row.fields().stream().filter(names::isTown).mapToInt(names::find);
        BitSet used = new BitSet();
        BitSet alone = new BitSet();
        rows.apply(MapFile.TRANSIT)
                .filter(row -> row.size() == 2 || TransitReader.isPair(row, names))
                .forEach(row -> towns.apply(row).forEach(row.size() == 2 ? alone::set : used::set));
        // A subtotal looks like a pair, but then its label also stands alone, before the grand total.
        used.andNot(alone);
        rows.apply(MapFile.INFRASTRUCTURE)
                .filter(row -> towns.apply(row).count() >= 2)
                .flatMapToInt(towns)
                .forEach(used::set);
        return name -> names.isTown(name) && used.get(names.find(name));
    }
}
