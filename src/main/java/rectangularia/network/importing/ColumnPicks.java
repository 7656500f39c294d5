package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.importing.ImportReport.ColumnChoice;

/** The columns of one table that are read: those that the user names, and guesses for the rest. */
final class ColumnPicks {
    private final SourceTable table;
    private final Map<ColumnRole, Column> picked = new EnumMap<>(ColumnRole.class);
    private final Set<ColumnRole> given;
    private final List<String> guesses = new ArrayList<>();
    private final ImportReport report;

    ColumnPicks(SourceTable table, ImportOptions options, ImportReport report) {
        this.table = table;
        this.report = report;
        options.columns().forEach((role, wanted) -> {
            if (role.table.equals(table.name)) {
                picked.put(role, find(wanted));
            }
        });
        given = Set.copyOf(picked.keySet());
    }

    private Column find(String wanted) {
        List<Column> numbered = table.where(column -> wanted.equals(Integer.toString(column.index() + 1)));
        List<Column> found =
                numbered.isEmpty() ? table.where(column -> column.heading().equalsIgnoreCase(wanted)) : numbered;
        if (found.isEmpty() && !wanted.equals("none")) {
            throw table.refusal("there is no column " + Phrases.quote(wanted) + ". " + choices());
        }
        return found.isEmpty() ? Column.NONE : found.get(0);
    }

    /** The user's column, or else the first of the candidates that has no other role. */
    Column pick(ColumnRole role, List<Column> best, List<Column> others) {
        Stream<Column> free = Stream.concat(best.stream(), others.stream()).filter(each -> !picked.containsValue(each));
        return pick(role, free.findFirst().orElse(Column.NONE));
    }

    Column pick(ColumnRole role, Column guess) {
        Column column = picked.computeIfAbsent(role, key -> guess);
        if (!given.contains(role) && column.exists()) {
            guesses.add(column + " as " + role);
        }
        report.columns()
                .add(new ColumnChoice(
                        table.name, role.toString(), role.required, table.headings(), column.index() + 1));
        return column;
    }

    /** Warns that there was little to choose between those columns, if the roles were guessed. */
    void doubt(List<Column> choices, ColumnRole... roles) {
        List<ColumnRole> guessed =
                Stream.of(roles).filter(role -> !given.contains(role)).toList();
        if (choices.size() > 1 && !guessed.isEmpty()) {
            List<String> taken = guessed.stream()
                    .map(role -> picked.get(role) + " as " + role)
                    .toList();
            report.findings.warn(table.name + ": little shows which of " + labels(choices) + " to read. Guessed "
                    + String.join(" and ", taken) + ". " + remedy(guessed.get(0)));
        }
    }

    void noteGuesses() {
        if (!guesses.isEmpty()) {
            report.note("Guessed the columns of " + table.name + ": " + String.join(", ", guesses) + ".");
            guesses.clear();
        }
    }

    /** Refuses the table if it lacks a column that it needs, or if its cells are not under their headings. */
    void confirm() {
        noteGuesses();
        picked.forEach((role, column) -> {
            if (role.required && !column.exists()) {
                throw table.refusal("no column could be told as " + role + ". " + remedy(role) + " " + choices());
            } else if (role.required) {
                refuseIfEmpty(column);
            }
        });
        Row row = table.overflowing;
        if (row != null) {
            String doubt = row.quoted() + " has more cells than the header, so its columns may be shifted. Put quotes"
                    + " around a cell that holds a comma, or give each column a heading.";
            // Text beyond the header may be a remark, but a number there has probably been pushed out of its column.
            if (given.isEmpty() && Angles.isAngle(row.field(row.size() - 1))) {
                throw table.at(row.line()).fatal(doubt);
            }
            table.at(row.line()).warn(doubt);
        }
    }

    void refuseIfEmpty(Column column) {
        if (column.isEmpty()) {
            String shift = table.overflowing == null ? "" : ", and the cells seem shifted against the header";
            throw table.refusal("the column " + column + " is empty" + shift
                    + ". Fill it in, or choose another on the page or with --column. " + choices());
        }
    }

    private static String remedy(ColumnRole role) {
        return "Choose it on the page, or with --column " + role + "=HEADING.";
    }

    private String choices() {
        return "The table has " + labels(table.columns) + ".";
    }

    private static String labels(List<Column> columns) {
        return columns.stream().limit(20).map(Column::toString).collect(Collectors.joining(", "));
    }
}
