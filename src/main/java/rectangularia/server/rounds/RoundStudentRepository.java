package rectangularia.server.rounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.accounts.Student;
import rectangularia.server.accounts.Students;

/** Each student's team at a round's deadline, so that a later move does not change an earlier grade. */
@Repository
class RoundStudentRepository {
    record Membership(Student student, String team, boolean hasMoved) {}

    private final JdbcClient jdbc;
    private final Students students;

    RoundStudentRepository(JdbcClient jdbc, Students students) {
        this.jdbc = jdbc;
        this.students = students;
    }

    void fixAsToday(String round) {
        jdbc.sql("DELETE FROM round_students WHERE round_id = ?").param(round).update();
        students.byTeam()
                .forEach((team, members) -> members.forEach(
                        student -> jdbc.sql("INSERT INTO round_students (round_id, student, team) VALUES (?, ?, ?)")
                                .params(round, student.id(), team)
                                .update()));
    }

    List<String> headings() {
        return students.headings();
    }

    /** The current students, each with their team at the deadline. One who was added later has their current team. */
    List<Membership> of(String round) {
        Map<String, String> then = new HashMap<>();
        jdbc.sql("SELECT student, team FROM round_students WHERE round_id = ?")
                .param(round)
                .query(row -> {
                    then.put(row.getString(1), row.getString(2));
                });
        return students.byTeam().entrySet().stream()
                .flatMap(today -> today.getValue().stream().map(student -> {
                    String team = then.getOrDefault(student.id(), today.getKey());
                    return new Membership(student, team, !team.equals(today.getKey()));
                }))
                .toList();
    }
}
