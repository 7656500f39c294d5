package rectangularia.network.importing;

import static rectangularia.network.importing.SourceTable.NO_COLUMN;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.importing.ImportReport.ColumnChoice;
import rectangularia.support.BadInputException;

/** The columns of one table that are read: those that the user names, and guesses for the rest. */
final class ColumnPicks {
    private final SourceTable table;
    private final Map<ColumnRole, Integer> picked = new EnumMap<>(ColumnRole.class);
    private final List<String> guesses = new ArrayList<>();
    private final Map<List<ColumnRole>, String> doubts = new LinkedHashMap<>();
    private final ImportReport report;
    private final boolean corrected;
    private boolean widthChecked;

    ColumnPicks(SourceTable table, ImportOptions options, ImportReport report) {
        this.table = table;
        this.report = report;
        options.columns().forEach((role, wanted) -> {
            if (role.table.equals(table.name())) {
                picked.put(role, find(wanted));
            }
        });
        corrected = !picked.isEmpty();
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

    /** To be called before those roles are picked, if there is little to choose between the columns for them. */
    void doubt(IntStream choices, ColumnRole... roles) {
        if (!picked.keySet().containsAll(List.of(roles))) {
            doubts.put(List.of(roles), labels(choices));
        }
    }

    /** Reports the guesses since the last call, and refuses the table if it lacks a column that it needs. */
    void confirm() {
        if (!guesses.isEmpty()) {
            report.note("Guessed the columns of " + table.name() + ": " + String.join(", ", guesses) + ".");
            guesses.clear();
        }
        picked.forEach((role, column) -> {
            if (role.required && column == NO_COLUMN) {
                throw new BadInputException(
                        table.name() + ": no column could be told as " + role + ". " + remedy(role) + " " + choices());
            }
            if (role.required) {
                refuseIfEmpty(column);
            }
        });
        doubts.forEach((roles, choices) ->
                report.warn(table.name() + ": little shows which of " + choices + " to read, so "
                        + roles.stream()
                                .map(role -> role + " is " + labels(IntStream.of(picked.getOrDefault(role, NO_COLUMN))))
                                .collect(Collectors.joining(" and "))
                        + " by a guess. " + remedy(roles.get(0))));
        doubts.clear();
        if (!widthChecked) {
            widthChecked = true;
            table.overflowing().ifPresent(this::questionShift);
        }
    }

    /** Text beyond the header may be a remark, but a number there has probably been pushed out of its column. */
    private void questionShift(Row row) {
        String doubt =
                row.quoted() + " has more cells than the header, so its columns may be shifted. Put quotes around"
                        + " a cell that holds a comma, or give each column a heading.";
        if (!corrected && Angles.isAngle(row.field(row.size() - 1))) {
            table.refuse(doubt, row.line());
        }
        table.warn(doubt, row.line());
    }

    void refuseIfEmpty(int column) {
        if (table.isEmpty(column)) {
            throw new BadInputException(table.name() + ": the column " + table.label(column) + " is empty"
                    + (table.overflowing().isPresent() ? ", and the cells seem shifted against the header" : "")
                    + ". Fill it in, or choose another on the page or with --column. " + choices());
        }
    }

    private static String remedy(ColumnRole role) {
        return "Choose it on the page, or with --column " + role + "=HEADING.";
    }

    private String choices() {
        return "The table has " + labels(table.columns()) + ".";
    }

    private String labels(IntStream columns) {
        return columns.filter(column -> column != NO_COLUMN)
                .limit(20)
                .mapToObj(table::label)
                .collect(Collectors.joining(", "));
    }
}
