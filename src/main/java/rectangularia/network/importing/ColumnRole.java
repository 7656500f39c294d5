package rectangularia.network.importing;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import rectangularia.network.files.Phrases;
import rectangularia.support.BadInputException;

/** What a column of a table can be to the import. */
public enum ColumnRole {
    NAME("towns", true),
    ID("towns", false),
    X("towns", true),
    Y("towns", true),
    POPULATION("towns", false),
    FROM("links", true),
    TO("links", true),
    ROUTE("links", false),
    ORIGIN("transit", true),
    DESTINATION("transit", true),
    TRAVELLERS("transit", true);

    final String table;
    final boolean required;

    ColumnRole(String table, boolean required) {
        this.table = table;
        this.required = required;
    }

    public static ColumnRole called(String name) {
        return Arrays.stream(values())
                .filter(role -> role.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("No column is read as " + Phrases.quote(name) + ". There are "
                        + Arrays.stream(values()).map(ColumnRole::toString).collect(Collectors.joining(", ")) + "."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
