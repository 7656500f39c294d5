package rectangularia.server.accounts;

import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.accounts.StudentMatcher.ClassMember;
import rectangularia.server.web.Refusal;

/** Changes to one student at a time. A student can join only a team that has not been removed. */
@Component
class Enrolment {
    private final AccountRepository accounts;
    private final TeamRepository teams;
    private final StudentRepository students;
    private final TransactionTemplate transaction;

    Enrolment(
            AccountRepository accounts,
            TeamRepository teams,
            StudentRepository students,
            TransactionTemplate transaction) {
        this.accounts = accounts;
        this.teams = teams;
        this.students = students;
        this.transaction = transaction;
    }

    void add(String team, StudentCells cells) {
        transaction.executeWithoutResult(status -> {
            accounts.lockClass();
            accounts.get(AccountKind.TEAM, team);
            List<StoredStudent> all = students.all();
            // Match with an empty team, so that a student with the same name but another address can join this team.
            Integer same = StudentMatcher.match(
                            List.of(new ClassMember("", cells)),
                            all.stream()
                                    .map(student -> new ClassMember(student.team(), student.cells()))
                                    .toList())
                    .get(0);
            if (same != null) {
                StoredStudent known = all.get(same);
                throw Refusal.conflict(known.cells().label() + " is in \""
                        + teams.get(known.team()).name()
                        + "\" already. If this is another student, give each an e-mail address or an id of their own.");
            }
            students.add(team, cells);
        });
    }

    /** Gives the student as they were. */
    StoredStudent move(String id, String team) {
        return change(
                id, () -> students.move(id, accounts.get(AccountKind.TEAM, team).id()));
    }

    /** Gives the student as they were. */
    StoredStudent remove(String id) {
        return change(id, () -> students.remove(id));
    }

    private StoredStudent change(String id, Runnable change) {
        return Objects.requireNonNull(transaction.execute(status -> {
            accounts.lockClass();
            StoredStudent before = students.get(id);
            change.run();
            return before;
        }));
    }
}
