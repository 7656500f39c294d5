package rectangularia.server.accounts;

import java.text.Normalizer;
import java.util.Locale;

/** A team, the instructor or an assistant. */
record Account(String id, String name, AccountKind kind, String passwordHash, boolean hasToken) {
    /** The instructor's id and name. */
    static final String INSTRUCTOR = "instructor";

    /** The name in normalized form. Two names with the same login count as one name. */
    static String loginOf(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    Caller caller() {
        return new Caller(kind == AccountKind.TEAM ? Caller.Role.TEAM : Caller.Role.STAFF, id, name);
    }
}
