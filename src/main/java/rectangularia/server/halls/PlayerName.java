package rectangularia.server.halls;

import java.util.regex.Pattern;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;

/** The name that a person types on joining, which the whole room will read. */
final class PlayerName {
    static final int LONGEST = 24;

    /** Characters that would reverse the rest of a line, or show as nothing. The joiner is part of many emoji. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200c\\u200d]]");

    private static final Pattern VISIBLE = Pattern.compile("[\\p{L}\\p{N}\\p{S}\\p{P}]");

    private PlayerName() {}

    static String check(String typed) {
        String name = INVISIBLE
                .matcher(typed)
                .replaceAll("")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
        if (!VISIBLE.matcher(name).find()) {
            throw new BadInputException("Type a name for the others to see.");
        }
        if (name.codePointCount(0, name.length()) > LONGEST) {
            throw new BadInputException("A name has at most " + LONGEST + " characters.");
        }
        return Names.check("player", name);
    }
}
