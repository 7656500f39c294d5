package rectangularia.server.rounds;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.AccountMode;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Students;
import rectangularia.server.web.Downloads;

/** The list of rounds, with the table of the whole term. */
@Controller
@RequestMapping("/rounds")
@ConditionalOnWebApplication
class TermPages {
    private final AccountMode mode;
    private final RoundNotices rounds;
    private final TermTables tables;
    private final Students students;

    TermPages(AccountMode mode, RoundNotices rounds, TermTables tables, Students students) {
        this.mode = mode;
        this.rounds = rounds;
        this.tables = tables;
        this.students = students;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    @GetMapping
    ModelAndView list(Caller caller) {
        List<RoundState> all = rounds.all();
        List<RoundState> latestFirst = new ArrayList<>(all);
        Collections.reverse(latestFirst);
        boolean hasStudents = caller.isStaff() && !students.headings().isEmpty();
        return new ModelAndView(
                "rounds/list",
                Map.of("states", latestFirst, "term", tables.of(all, caller), "hasStudents", hasStudents));
    }

    @GetMapping("/teams.csv")
    ResponseEntity<byte[]> byTeam(Caller caller) {
        return csv("term-teams.csv", tables.byTeam(tables.of(rounds.all(), caller)));
    }

    @GetMapping("/students.csv")
    ResponseEntity<byte[]> byStudent(Caller caller) {
        return csv("term-students.csv", tables.byStudent(tables.of(rounds.all(), caller)));
    }

    private static ResponseEntity<byte[]> csv(String name, String text) {
        return Downloads.file(name, "text/csv;charset=UTF-8", text.getBytes(StandardCharsets.UTF_8));
    }
}
