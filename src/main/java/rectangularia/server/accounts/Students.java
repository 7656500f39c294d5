package rectangularia.server.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Tells other packages who is in each team. They must show it to the staff alone. */
@Component
public class Students {
    private final StudentRepository students;

    Students(StudentRepository students) {
        this.students = students;
    }

    /** The class lists' own headings, without that of the teams' column. Empty if there are no students. */
    public List<String> headings() {
        return headingsOf(students.all());
    }

    /** By the team's id, with removed teams, and in the order of the class list. A team with no students is left out. */
    public Map<String, List<Student>> byTeam() {
        List<StoredStudent> all = students.all();
        List<String> headings = headingsOf(all);
        Map<String, List<Student>> byTeam = new LinkedHashMap<>();
        for (StoredStudent student : all) {
            byTeam.computeIfAbsent(student.team(), team -> new ArrayList<>())
                    .add(new Student(
                            student.id(),
                            student.cells().label(),
                            student.cells().under(headings)));
        }
        return byTeam;
    }

    private static List<String> headingsOf(List<StoredStudent> students) {
        return students.stream()
                .flatMap(student -> student.cells().byHeading().keySet().stream())
                .distinct()
                .toList();
    }
}
