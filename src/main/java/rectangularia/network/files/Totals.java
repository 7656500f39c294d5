package rectangularia.network.files;

import java.util.function.Predicate;
import java.util.regex.Pattern;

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

    /** Whether the text is worded as a total is. A town may still be called so. */
    public static boolean isLabel(String text) {
        return text.length() <= TownNames.LONGEST_NAME
                && !Numeral.isAttempt(text)
                && LABEL.matcher(text).matches();
    }

    static boolean isLabel(String text, Predicate<String> isTown) {
        return !isTown.test(text) && isLabel(text);
    }

    /** Whether a row of links or travellers is a total, or one town's subtotal, and so not a slip in a name. */
    static boolean isRow(Row row, Predicate<String> isTown) {
        return (isLabel(row.field(0), isTown) || isLabel(row.field(1), isTown))
                && (row.size() == 1 || Numeral.isAttempt(row.field(row.size() - 1)));
    }
}
