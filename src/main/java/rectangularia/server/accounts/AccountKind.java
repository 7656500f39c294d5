package rectangularia.server.accounts;

import java.util.Locale;

enum AccountKind {
    TEAM,
    ASSISTANT,
    INSTRUCTOR;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
