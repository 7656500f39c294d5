package rectangularia.server.halls;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/**
 * The form for joining a game, as it was filled in.
 *
 * @param company the button that was pressed: a company's number, {@link #PICK}, {@link #WATCH}, or empty for any company
 */
record JoinFields(String code, String name, String company) {
    static final String PICK = "pick";
    static final String WATCH = "watch";

    JoinFields {
        code = Objects.requireNonNullElse(code, "");
        name = Objects.requireNonNullElse(name, "");
        company = Objects.requireNonNullElse(company, "");
    }

    /** Null for any company. */
    @Nullable
    Integer picked() {
        if (company.isEmpty()) {
            return null;
        }
        if (!company.matches("\\d{1,2}")) {
            throw new BadInputException("There is no company \"" + company + "\".");
        }
        return Integer.valueOf(company);
    }
}
