package rectangularia.server.accounts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.server.accounts.ClassList.ListedRow;
import rectangularia.server.accounts.ImportPlan.PlannedMove;
import rectangularia.server.accounts.ImportPlan.PlannedStudent;
import rectangularia.server.accounts.ImportPlan.PlannedTeam;
import rectangularia.server.accounts.StudentMatcher.ClassMember;
import rectangularia.support.BadInputException;

/** Compares one list with the class as it stands. */
final class ImportPlanner {
    private static final int NAMES_IN_A_NOTE = 12;

    /**
     * @param names the teams' names by id, including removed teams
     * @param byFormerLogin the ids of renamed teams, by the logins that they had
     */
    record StoredClass(
            List<Team> teams,
            Map<String, String> names,
            Map<String, String> byFormerLogin,
            Set<String> staffLogins,
            List<StoredStudent> students) {}

    private final StoredClass stored;
    private final Map<String, Team> existing = new HashMap<>();
    private final List<PlannedStudent> added = new ArrayList<>();
    private final List<StoredStudent> updated = new ArrayList<>();
    private final List<PlannedMove> moves = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private ImportPlanner(StoredClass stored) {
        this.stored = stored;
    }

    /** @throws BadInputException if the list cannot be used as it is being read */
    static ImportPlan plan(ClassList list, StoredClass stored) {
        return new ImportPlanner(stored).plan(list.rows(), list.students());
    }

    private ImportPlan plan(List<ListedRow> all, boolean areStudents) {
        List<ListedRow> inTeams =
                all.stream().filter(row -> !row.team().isEmpty()).toList();
        findTeams(inTeams);
        List<ListedRow> teamless =
                all.stream().filter(row -> row.team().isEmpty()).toList();
        note(
                "In no team, and left out",
                teamless.stream().map(row -> row.cells().label()).toList());
        List<ListedRow> rows = areStudents ? withoutRepeats(inTeams) : inTeams;
        if (areStudents) {
            matchStudents(rows.stream().filter(ImportPlanner::hasStudent).toList());
        }
        List<PlannedTeam> teams = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(ListedRow::team, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> {
                    List<String> students = own.stream()
                            .filter(row -> areStudents && hasStudent(row))
                            .map(row -> row.cells().label())
                            .toList();
                    teams.add(new PlannedTeam(
                            name, existing.get(name), areStudents ? students.size() : own.size(), students));
                });
        if (areStudents && teams.size() > 1 && teams.stream().allMatch(team -> team.rows() == 1)) {
            notes.add(0, "Each student would be a team of one. Is that the right column?");
        }
        return new ImportPlan(teams, added, updated, moves, notes);
    }

    /** Matches the listed names to stored teams. A former name matches too, unless the present one is also listed. */
    private void findTeams(List<ListedRow> rows) {
        Map<String, Team> byLogin = new HashMap<>();
        stored.teams.forEach(team -> byLogin.put(Account.loginOf(team.name()), team));
        for (ListedRow row : rows) {
            String login = Account.loginOf(row.team());
            if (stored.staffLogins.contains(login)) {
                throw new BadInputException("Line " + row.line() + ": \"" + row.team()
                        + "\" is a login of the staff, so no team can have it.");
            }
            Team team = byLogin.get(login);
            if (team != null) {
                existing.put(row.team(), team);
            }
        }
        for (String name : rows.stream().map(ListedRow::team).distinct().toList()) {
            String renamed = stored.byFormerLogin.get(Account.loginOf(name));
            stored.teams.stream()
                    .filter(team -> team.id().equals(renamed) && !existing.containsValue(team))
                    .findFirst()
                    .ifPresent(team -> existing.putIfAbsent(name, team));
        }
    }

    private List<ListedRow> withoutRepeats(List<ListedRow> rows) {
        Map<Integer, Integer> repeats = StudentMatcher.repeats(people(rows));
        List<ListedRow> once = new ArrayList<>();
        List<String> twice = new ArrayList<>();
        for (int place = 0; place < rows.size(); place++) {
            ListedRow row = rows.get(place);
            ListedRow first = rows.get(repeats.getOrDefault(place, place));
            if (!first.team().equals(row.team())) {
                throw new BadInputException("Lines " + first.line() + " and " + row.line() + " put "
                        + row.cells().label() + " in both \"" + first.team() + "\" and \"" + row.team()
                        + "\". Delete one of them, or choose another column.");
            }
            if (repeats.containsKey(place)) {
                twice.add(row.cells().label());
            } else {
                once.add(row);
            }
        }
        note("Listed twice, and kept once", twice);
        return once;
    }

    private void matchStudents(List<ListedRow> rows) {
        List<ClassMember> listed = people(rows);
        Map<Integer, Integer> matches = StudentMatcher.match(
                listed,
                stored.students.stream()
                        .map(student -> new ClassMember(student.team(), student.cells()))
                        .toList());
        Set<Set<String>> names = new HashSet<>();
        stored.students.forEach(student -> names.add(StudentMatcher.nameWords(student.cells())));
        List<String> namesakes = new ArrayList<>();
        List<String> changes = new ArrayList<>();
        for (int place = 0; place < rows.size(); place++) {
            ListedRow row = rows.get(place);
            Integer match = matches.get(place);
            if (match == null) {
                added.add(new PlannedStudent(row.team(), row.cells()));
                if (!row.cells().name().isEmpty() && !names.add(StudentMatcher.nameWords(row.cells()))) {
                    namesakes.add(row.cells().label() + " (line " + row.line() + ")");
                }
                continue;
            }
            StoredStudent student = stored.students.get(match);
            changes.addAll(update(student, row.cells()));
            if (!student.team().equals(listed.get(place).team())) {
                moves.add(new PlannedMove(student.id(), row.cells().label(), nameOf(student.team()), row.team()));
            }
        }
        note("Added beside another student of the same name", namesakes);
        note("Changed", changes);
        Set<Integer> found = Set.copyOf(matches.values());
        note(
                "In no team of this list, and left where they are",
                IntStream.range(0, stored.students.size())
                        .filter(place -> !found.contains(place))
                        .mapToObj(place -> stored.students.get(place).cells().label())
                        .toList());
    }

    /** Adds the student's changed cells to the plan, and gives a phrase for each value that is replaced. */
    private List<String> update(StoredStudent student, StudentCells listed) {
        StudentCells before = student.cells();
        StudentCells after = before.updatedBy(listed);
        if (!after.equals(before)) {
            updated.add(new StoredStudent(student.id(), student.team(), after));
        }
        return before.filled().stream()
                .filter(heading -> !before.under(heading).equals(after.under(heading)))
                .map(heading -> before.label() + "’s " + heading + " to " + after.under(heading))
                .toList();
    }

    private String nameOf(String team) {
        boolean present = stored.teams.stream().anyMatch(each -> each.id().equals(team));
        return stored.names.get(team) + (present ? "" : " (removed)");
    }

    /** A team that is yet to be made gets the key "new NAME". No id has a space, so it matches no stored team. */
    private List<ClassMember> people(List<ListedRow> rows) {
        return rows.stream()
                .map(row -> {
                    Team team = existing.get(row.team());
                    return new ClassMember(team == null ? "new " + row.team() : team.id(), row.cells());
                })
                .toList();
    }

    private static boolean hasStudent(ListedRow row) {
        return !row.cells().filled().isEmpty();
    }

    private void note(String what, List<String> whom) {
        int more = whom.size() - NAMES_IN_A_NOTE;
        if (!whom.isEmpty()) {
            notes.add(what + ": " + String.join("; ", whom.subList(0, Math.min(whom.size(), NAMES_IN_A_NOTE)))
                    + (more > 0 ? "; and " + more + " more." : "."));
        }
    }
}
