package rectangularia.network.files;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of errors and warnings. */
public final class Phrases {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_NAMED = 5;

    private Phrases() {}

    /** Text from a file, quoted, cut short and without characters that could control a terminal. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                : text;
        return "\"" + shown.replace('\t', ' ').replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "\uFFFD") + "\"";
    }

    /** The first few of the names, and how many more there are. */
    public static String some(List<String> names) {
        String first = names.stream().limit(MOST_NAMED).map(Phrases::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? first + " and " + whole(names.size() - MOST_NAMED) + " more" : first;
    }

    public static String count(int number, String noun) {
        return whole(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
