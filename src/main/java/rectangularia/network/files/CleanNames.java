package rectangularia.network.files;

import java.util.regex.Pattern;

/**
 * How any town's name is written in a file that has no quoting, so that a reader that splits on commas and a
 * spreadsheet both take it as plain text. {@link #restore} undoes {@link #protect}.
 */
final class CleanNames {
    private static final char SMALL_COMMA = '﹐';
    private static final char SMALL_SEMICOLON = '﹔';

    /** The start of a formula, a comment or a quoted field, after any apostrophes that already guard it. */
    private static final Pattern ACTIVE_START = Pattern.compile("'*[=+\\-@＝＋－＠#\"]");

    private CleanNames() {}

    static String protect(String name) {
        String inert = name.replace(',', SMALL_COMMA).replace(';', SMALL_SEMICOLON);
        return ACTIVE_START.matcher(inert).lookingAt() ? "'" + inert : inert;
    }

    static String restore(String field) {
        String name = field.replace(SMALL_COMMA, ',').replace(SMALL_SEMICOLON, ';');
        return name.startsWith("'") && ACTIVE_START.matcher(name).lookingAt() ? name.substring(1) : name;
    }
}
