package rectangularia.server.web;

import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/** The rule for the names that people give to maps, tournaments and teams. */
public final class Names {
    public static final int MAX_LENGTH = 80;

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
}
