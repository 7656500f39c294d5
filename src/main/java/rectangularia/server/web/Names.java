package rectangularia.server.web;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/** The rules for the names and descriptions that people give to maps, tournaments and teams. */
public final class Names {
    public static final int MAX_LENGTH = 80;

    /** Ignores case and accents, and puts "Team 2" before "Team 10". */
    public static final Comparator<String> ORDER = Comparator.comparing(Names::sortKey, String.CASE_INSENSITIVE_ORDER);

    private static final int MAX_DESCRIPTION = 2000;
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    private Names() {}

    /** The name without the spaces around it. */
    public static String check(String kind, @Nullable String name) {
        String stripped = name == null ? "" : name.strip();
        if (stripped.isEmpty()) {
            throw new BadInputException("Give the " + kind + " a name.");
        }
        if (stripped.length() > MAX_LENGTH || stripped.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("A " + kind + "'s name is one line of at most " + MAX_LENGTH + " characters.");
        }
        return stripped;
    }

    /** The text without the spaces around it, and with plain line ends. It may be empty. */
    public static String checkDescription(String text) {
        String stripped = text.strip().replace("\r\n", "\n");
        if (stripped.length() > MAX_DESCRIPTION || stripped.indexOf('\0') >= 0) {
            throw new BadInputException("A description is plain text of at most 2,000 characters.");
        }
        return stripped;
    }

    private static String sortKey(String name) {
        return NUMBER.matcher(Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, MAX_LENGTH - number.group().length())) + number.group());
    }
}
