package rectangularia.server.accounts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.accounts.AccountRepository.Credentials;
import rectangularia.server.accounts.AccountRepository.NewAccount;
import rectangularia.server.accounts.ImportPlan.PlannedTeam;
import rectangularia.server.web.Refusal;

/** Stores the teams and students of a list: all that its plan says, or nothing. */
@Component
class ClassImport {
    private final AccountRepository accounts;
    private final TeamRepository teams;
    private final StudentRepository students;
    private final TransactionTemplate transaction;

    ClassImport(
            AccountRepository accounts,
            TeamRepository teams,
            StudentRepository students,
            TransactionTemplate transaction) {
        this.accounts = accounts;
        this.teams = teams;
        this.students = students;
        this.transaction = transaction;
    }

    static Refusal notAsShown() {
        return Refusal.conflict("The choices or the class have changed since the teams were shown. Check them again.");
    }

    ImportPlan plan(ClassList list) {
        Set<String> staff = new HashSet<>(Set.of(Account.INSTRUCTOR));
        accounts.assistants().forEach(assistant -> staff.add(Account.loginOf(assistant.name())));
        return ImportPlanner.plan(
                list,
                new ImportPlanner.StoredClass(
                        teams.present(), teams.names(), teams.byFormerLogin(), staff, students.all()));
    }

    /** Gives the new teams' passwords. */
    List<Credentials> carryOut(ClassList list, ImportPlan plan, boolean move) {
        List<NewAccount> made = plan.newTeams().stream()
                .map(name -> accounts.prepare(AccountKind.TEAM, name))
                .toList();
        Map<String, String> ids = new HashMap<>();
        made.forEach(
                team -> ids.put(team.credentials().name(), team.credentials().id()));
        for (PlannedTeam team : plan.teams()) {
            if (team.existing() != null) {
                ids.put(team.name(), team.existing().id());
            }
        }
        transaction.executeWithoutResult(status -> {
            accounts.lockClass();
            if (!plan(list).equals(plan)) {
                throw notAsShown();
            }
            made.forEach(teams::insert);
            plan.added()
                    .forEach(student -> students.add(Objects.requireNonNull(ids.get(student.team())), student.cells()));
            plan.updated().forEach(student -> students.setCells(student.id(), student.cells()));
            if (move) {
                plan.moves().forEach(each -> students.move(each.id(), Objects.requireNonNull(ids.get(each.team()))));
            }
        });
        return made.stream().map(NewAccount::credentials).toList();
    }
}
