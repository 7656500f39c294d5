package rectangularia.server.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** The page of all teams and the page of one, to which several forms return. */
@Component
class TeamViews {
    private static final List<String> HEADINGS_WITHOUT_A_LIST = List.of("Name", "E-mail", "ID");

    record TeamLine(Team team, boolean removed, List<String> students) {}

    private final AccountRepository accounts;
    private final TeamRepository teams;
    private final Students students;

    TeamViews(AccountRepository accounts, TeamRepository teams, Students students) {
        this.accounts = accounts;
        this.teams = teams;
        this.students = students;
    }

    /** A removed team is listed while it has students, so that they can be moved. */
    ModelAndView all(Caller caller) {
        Map<String, List<Student>> byTeam = students.byTeam();
        List<TeamLine> lines = new ArrayList<>();
        teams.present().forEach(team -> lines.add(line(team, false, byTeam)));
        teams.removed().stream()
                .filter(team -> byTeam.containsKey(team.id()))
                .forEach(team -> lines.add(line(team, true, byTeam)));
        return new ModelAndView("accounts/teams")
                .addObject("lines", lines)
                .addObject("hasStudents", !byTeam.isEmpty())
                .addObject("assistants", caller.isInstructor() ? accounts.assistants() : null);
    }

    ModelAndView one(String id) {
        Team team = teams.get(id);
        List<Team> present = teams.present();
        List<String> headings = students.headings();
        return new ModelAndView("accounts/team")
                .addObject("team", team)
                .addObject("removed", !present.contains(team))
                .addObject(
                        "others",
                        present.stream().filter(other -> !other.equals(team)).toList())
                .addObject("headings", headings.isEmpty() ? HEADINGS_WITHOUT_A_LIST : headings)
                .addObject("students", students.byTeam().getOrDefault(id, List.of()));
    }

    private static TeamLine line(Team team, boolean removed, Map<String, List<Student>> byTeam) {
        return new TeamLine(
                team,
                removed,
                byTeam.getOrDefault(team.id(), List.of()).stream()
                        .map(Student::name)
                        .toList());
    }
}
