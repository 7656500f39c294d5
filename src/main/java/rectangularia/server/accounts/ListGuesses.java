package rectangularia.server.accounts;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.server.accounts.ListTable.ListRow;

/** What the preview proposes for a list. The teacher sees each guess and can change it, so none has to be right. */
final class ListGuesses {
    static final int ROWS_THAT_MAY_BE_HEADINGS = 10;

    private static final String TEAM = "(team|group|équipe|equipe|equipo|gruppe|groupe|grupo)s?";
    private static final Pattern TEAM_HEADING = Pattern.compile("(?iu)(project[ _-]*)?" + TEAM + "([ _-]*names?)?:?");
    private static final Pattern ABOUT_TEAMS = Pattern.compile("(?iu)(?!.*(member|lead|size)).*" + TEAM + ".*");
    private static final Pattern OTHER_HEADING =
            Pattern.compile("(?iu)(" + TEAM + "[ _-]*(number|no\\.?|id|#)|names?|students?|e-?mail( address)?):?");
    private static final Set<CellShape> NO_HEADING = Set.of(CellShape.EMAIL, CellShape.ID, CellShape.NUMBER);

    private ListGuesses() {}

    static boolean hasUsualHeading(ListRow row) {
        return row.cells().stream().anyMatch(ListGuesses::isUsualHeading);
    }

    static boolean isTeamHeading(String cell) {
        return TEAM_HEADING.matcher(cell).matches();
    }

    static boolean speaksOfTeams(String heading) {
        return ABOUT_TEAMS.matcher(heading).matches();
    }

    /**
     * The row of the headings, counted from 1, or 0 for none. Titles are skipped: narrow rows at the top, and a single
     * cell such as "Teams" above the real headings.
     */
    static int headingRow(ListTable table) {
        List<ListRow> rows = table.rows();
        int width = table.width();
        boolean firstWide = true;
        for (int row = 1; row <= Math.min(rows.size(), ROWS_THAT_MAY_BE_HEADINGS); row++) {
            int cells = rows.get(row - 1).cells().size();
            boolean isTitle = cells == 1 && row < rows.size() && hasUsualHeading(rows.get(row));
            boolean wide = cells > 1 && cells * 2 > width;
            if (!isTitle && isHeadingRow(table, row, wide && firstWide)) {
                return row;
            }
            firstWide &= !wide;
        }
        return 0;
    }

    /** A column whose heading mentions teams, or else one whose values repeat as team names do. Empty if none does. */
    static Optional<Integer> teamColumn(ListTable table, int headingRow) {
        List<Integer> used = IntStream.range(0, table.width())
                .filter(column -> !table.values(headingRow, column).isEmpty())
                .boxed()
                .toList();
        if (used.size() <= 1) {
            return Optional.of(used.isEmpty() ? 0 : used.get(0));
        }
        List<String> headings = table.headings(headingRow);
        Comparator<Integer> finest = Comparator.comparing(
                column -> Set.copyOf(table.values(headingRow, column)).size());
        return used.stream()
                .filter(column -> speaksOfTeams(headings.get(column)))
                .max(finest.thenComparing(column -> isTeamHeading(headings.get(column))))
                .or(() -> used.stream()
                        .filter(column -> formsTeams(table.values(headingRow, column)))
                        .max(finest));
    }

    /** Whether each row seems to be a student, rather than a team. */
    static boolean rowsAreStudents(ListTable table, int headingRow) {
        List<String> headings = table.headings(headingRow);
        return IntStream.range(0, headings.size()).anyMatch(column -> {
            List<String> values = table.values(headingRow, column);
            boolean single = values.stream().noneMatch(cell -> cell.contains(",") || cell.contains(";"));
            return formsTeams(values)
                    || values.stream().anyMatch(cell -> CellShape.of(cell) == CellShape.EMAIL)
                    || (single
                            && StudentCells.NAME_HEADING
                                    .matcher(headings.get(column))
                                    .matches());
        });
    }

    private static boolean isUsualHeading(String cell) {
        return isTeamHeading(cell) || OTHER_HEADING.matcher(cell).matches();
    }

    /** @param byShape whether it is enough that a cell differs in kind from all below it */
    private static boolean isHeadingRow(ListTable table, int row, boolean byShape) {
        List<String> cells = table.rows().get(row - 1).cells();
        return IntStream.range(0, cells.size()).anyMatch(column -> {
            String cell = cells.get(column);
            List<String> below = table.values(row, column);
            return !below.contains(cell) && (isUsualHeading(cell) || (byShape && standsOut(cell, below)));
        });
    }

    private static boolean standsOut(String cell, List<String> below) {
        return CellShape.of(cell) == CellShape.WORDS
                && !below.isEmpty()
                && (below.stream().map(CellShape::of).allMatch(NO_HEADING::contains) || formsTeams(below));
    }

    /** Whether the values look like team names: there are several, and most rows share their value with another. */
    private static boolean formsTeams(List<String> values) {
        Map<String, Long> sizes =
                values.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return sizes.size() > 1 && Collections.frequency(sizes.values(), 1L) * 2 < values.size();
    }
}
