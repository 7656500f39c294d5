package rectangularia.server.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.server.accounts.ListTable.ListRow;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;

/**
 * A list, and how it is to be read: by the teacher's choices, or else by {@link ListGuesses}.
 *
 * @param column the one that names the teams; null if it has been neither chosen nor guessed
 * @param groups what the column's cells name, if some cell may name several; otherwise empty
 */
record ClassList(
        ListTable table,
        int headingRow,
        @Nullable Integer column,
        boolean students,
        List<ListedGroup> groups,
        boolean wholeCells) {
    private static final int MOST_TEAMS = 200;
    private static final int MOST_GROUPS = 2 * MOST_TEAMS;

    /** Such as a team or a lab section. */
    record ListedGroup(String name, int rows, boolean isTeam) {}

    /** @param team empty if the row names none */
    record ListedRow(long line, String team, StudentCells cells) {}

    static ClassList of(ListForm form) {
        ListTable table = ListTable.read(form.text());
        int headingRow = Objects.requireNonNullElseGet(form.headingRow(), () -> ListGuesses.headingRow(table));
        if (headingRow < 0 || headingRow > table.rows().size()) {
            throw new BadInputException("The list has no row " + headingRow + ".");
        }
        Integer column = form.column() != null
                ? form.column()
                : ListGuesses.teamColumn(table, headingRow).orElse(null);
        if (column != null && (column < 0 || column >= table.width())) {
            throw new BadInputException("The list has no such column.");
        }
        boolean students = table.width() > 1
                && Objects.requireNonNullElseGet(form.students(), () -> ListGuesses.rowsAreStudents(table, headingRow));
        // In a plain list of names with no heading, a comma is part of the name.
        List<ListedGroup> groups = column == null || (table.width() == 1 && headingRow == 0)
                ? List.of()
                : groupsIn(table.values(headingRow, column), Objects.requireNonNullElse(form.groups(), List.of()));
        return new ClassList(table, headingRow, column, students, groups, Boolean.TRUE.equals(form.wholeCells()));
    }

    /** Whether the list leaves nothing to guess: it is bare names, or its first row heads one column "Team". */
    boolean isPlain() {
        if (headingRow == 0) {
            return table.width() == 1;
        }
        List<String> headings = table.headings(headingRow);
        return headingRow == 1
                && groups.isEmpty()
                && column != null
                && ListGuesses.isTeamHeading(headings.get(column))
                && headings.stream().filter(ListGuesses::speaksOfTeams).count() == 1;
    }

    /** @throws BadInputException if a choice is still open, or gives names that no team can have */
    List<ListedRow> rows() {
        if (column == null) {
            throw new BadInputException("Choose the column that has the teams.");
        }
        int teams = column;
        if (groups.size() > MOST_GROUPS && !wholeCells) {
            throw new BadInputException("That column names " + groups.size() + " groups. Is it the right one?");
        }
        List<String> headings = table.headings(headingRow);
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(each -> each != teams && !table.values(headingRow, each).isEmpty())
                .boxed()
                .toList();
        Set<String> ticked = Set.copyOf(groups.stream()
                .filter(ListedGroup::isTeam)
                .map(ListedGroup::name)
                .toList());
        Map<String, String> spellings = new LinkedHashMap<>();
        List<ListedRow> rows = new ArrayList<>();
        for (ListRow row : table.below(headingRow)) {
            String team = groups.isEmpty() || wholeCells ? row.cell(teams) : onlyTeamOf(row, teams, ticked);
            Map<String, String> cells = new LinkedHashMap<>();
            kept.forEach(each -> cells.put(headings.get(each), row.cell(each)));
            rows.add(new ListedRow(
                    row.line(),
                    team.isEmpty() ? "" : spellings.computeIfAbsent(Account.loginOf(team), login -> checked(team, row)),
                    new StudentCells(cells)));
        }
        if (spellings.isEmpty()) {
            throw new BadInputException("The list names no team.");
        }
        if (spellings.size() > MOST_TEAMS) {
            throw new BadInputException(
                    "The list names " + spellings.size() + " teams, and one list can add " + MOST_TEAMS + ".");
        }
        return rows;
    }

    /** Whether the teacher is to be shown the groups. Hundreds of them mean a wrong column. */
    boolean asksForGroups() {
        return !groups.isEmpty() && groups.size() <= MOST_GROUPS;
    }

    /** If the teacher has ticked no group, all count as teams. A cell with two groups then asks for a choice. */
    private static List<ListedGroup> groupsIn(List<String> cells, List<String> ticked) {
        if (cells.stream().allMatch(cell -> partsOf(cell).size() < 2)) {
            return List.of();
        }
        Map<String, Integer> sizes = new LinkedHashMap<>();
        cells.forEach(cell -> partsOf(cell).forEach(group -> sizes.merge(group, 1, Integer::sum)));
        boolean chosen = ticked.stream().anyMatch(sizes::containsKey);
        return sizes.keySet().stream()
                .sorted(Names.ORDER)
                .map(name -> new ListedGroup(name, sizes.getOrDefault(name, 0), !chosen || ticked.contains(name)))
                .toList();
    }

    private static List<String> partsOf(String cell) {
        return Stream.of(cell.split("[,;|]", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
    }

    private static String onlyTeamOf(ListRow row, int column, Set<String> ticked) {
        List<String> teams =
                partsOf(row.cell(column)).stream().filter(ticked::contains).toList();
        if (teams.size() > 1) {
            throw new BadInputException("Line " + row.line() + " is in both \"" + teams.get(0) + "\" and \""
                    + teams.get(1) + "\". Untick the groups that are not teams.");
        }
        return teams.isEmpty() ? "" : teams.get(0);
    }

    private static String checked(String name, ListRow row) {
        try {
            return Names.check("team", name);
        } catch (BadInputException e) {
            throw new BadInputException("Line " + row.line() + ": " + e.getMessage());
        }
    }
}
