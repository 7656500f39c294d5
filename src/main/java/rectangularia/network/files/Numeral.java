package rectangularia.network.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as written, which in 1,200 and 1.200 leaves open whether the mark is decimal.
 *
 * @param value its value; where that is open, with the mark taken as decimal
 * @param thousands its value with an open mark taken as a thousands separator
 * @param mark the decimal mark that it shows or implies, the open mark, or {@link #NO_MARK}
 */
public record Numeral(double value, double thousands, char mark, boolean open) {
    static final char NO_MARK = ' ';

    private static final int LONGEST = 400;
    private static final Pattern OPEN = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern UNGROUPED = Pattern.compile("[+-]?(?=[.,]?\\d)\\d*([.,])?\\d*(?:[eE][+-]?\\d+)?");

    /** Groups of three, or of two before the last as in India, and then perhaps decimals after another mark. */
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9](?:\\d{0,2}(?=(?<group>[.,'’\\h]))"
            + "(?:\\k<group>\\d{3})+|\\d?(?<lakh>,)(?:\\d{2},)+\\d{3})(?:(?<decimal>[.,])\\d+)?");

    private static final Pattern ATTEMPT =
            Pattern.compile("(?i)[+\\-−]?(?:[.,]?\\d|(?:nan|inf|infinity|∞)$)|#\\w+[/!?]");

    /** Null if the text is no finite number. Stricter than Java, which also takes 1d, 0x1p3 and NaN. */
    public static @Nullable Numeral of(String written) {
        if (isDigits(written)) {
            return settled(written, NO_MARK);
        }
        if (written.length() > LONGEST) {
            return null;
        }
        String text = inAscii(written);
        Matcher open = OPEN.matcher(text);
        if (open.matches()) {
            return new Numeral(
                    Double.parseDouble(text.replace(',', '.')),
                    Double.parseDouble(text.replace(open.group(1), "")),
                    open.group(1).charAt(0),
                    true);
        }
        Matcher ungrouped = UNGROUPED.matcher(text);
        if (ungrouped.matches()) {
            return settled(
                    text.replace(',', '.'),
                    ungrouped.group(1) == null ? NO_MARK : ungrouped.group(1).charAt(0));
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? ungroup(text, grouped) : null;
    }

    /** Whether someone meant the text as a number, even if it is a wrong one. */
    static boolean isAttempt(String text) {
        return ATTEMPT.matcher(text).lookingAt();
    }

    private static @Nullable Numeral ungroup(String text, Matcher grouped) {
        String group = grouped.group("lakh") == null ? grouped.group("group") : ",";
        String decimal = grouped.group("decimal");
        if (group.equals(decimal)) {
            return null;
        }
        char implied = group.equals(",") ? '.' : group.equals(".") ? ',' : NO_MARK;
        return settled(text.replace(group, "").replace(',', '.'), decimal == null ? implied : decimal.charAt(0));
    }

    private static @Nullable Numeral settled(String javaSyntax, char mark) {
        // Adding zero turns -0 into 0, so that equal maps compare equal.
        double value = Double.parseDouble(javaSyntax) + 0.0;
        return Double.isFinite(value) ? new Numeral(value, value, mark, false) : null;
    }

    /** Replaces the true minus sign, and the full-width digits and marks of East Asian keyboards. */
    private static String inAscii(String written) {
        char[] text = written.replace('−', '-').toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (text[i] >= '＋' && text[i] <= '９') {
                text[i] = (char) (text[i] - '０' + '0');
            }
        }
        return new String(text);
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
