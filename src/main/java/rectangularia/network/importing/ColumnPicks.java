package rectangularia.network.importing;

import static rectangularia.network.importing.SourceTable.NO_COLUMN;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rectangularia.network.files.Phrases;
import rectangularia.network.importing.ImportReport.ColumnChoice;
import rectangularia.support.BadInputException;

/** The columns of one table that are read: those that the user names, and guesses for the rest. */
final class ColumnPicks {
    private final SourceTable table;
    private final Map<ColumnRole, Integer> picked = new EnumMap<>(ColumnRole.class);
    private final List<String> guesses = new ArrayList<>();
    private final ImportReport report;

    ColumnPicks(SourceTable table, ImportOptions options, ImportReport report) {
        this.table = table;
        this.report = report;
        options.columns().forEach((role, wanted) -> {
            if (role.table.equals(table.name())) {
                picked.put(role, find(wanted));
            }
        });
    }

    private int find(String wanted) {
        return IntStream.concat(
                        table.columns().filter(column -> wanted.equals(Integer.toString(column + 1))),
                        table.columns()
                                .filter(column -> table.headings().get(column).equalsIgnoreCase(wanted)))
                .findFirst()
                .orElseGet(() -> {
                    if (wanted.equals("none")) {
                        return NO_COLUMN;
                    }
                    throw new BadInputException(
                            table.name() + ": there is no column " + Phrases.quote(wanted) + ". " + choices());
                });
    }

    /** The user's column, or else the first of the candidates that has no other role. */
    int pick(ColumnRole role, IntStream candidates) {
        return pickShared(role, candidates.filter(column -> !picked.containsValue(column)));
    }

    int pickShared(ColumnRole role, IntStream candidates) {
        Integer column = picked.get(role);
        if (column == null) {
            column = candidates.findFirst().orElse(NO_COLUMN);
            picked.put(role, column);
            if (column != NO_COLUMN) {
                guesses.add(table.label(column) + " as " + role);
            }
        }
        report.columns()
                .add(new ColumnChoice(table.name(), role.toString(), role.required, table.headings(), column + 1));
        return column;
    }

    /** Reports the guesses since the last call, and refuses the table if it lacks a column that it needs. */
    void confirm() {
        if (!guesses.isEmpty()) {
            report.note("Guessed the columns of " + table.name() + ": " + String.join(", ", guesses) + ".");
            guesses.clear();
        }
        picked.forEach((role, column) -> {
            if (role.required && column == NO_COLUMN) {
                throw new BadInputException(table.name() + ": no column could be told as " + role
                        + ". Choose it on the page, or with --column " + role + "=HEADING. " + choices());
            }
        });
    }

    private String choices() {
        return "The table has "
                + String.join(
                        ", ", table.columns().limit(20).mapToObj(table::label).toList()) + ".";
    }
}
