package rectangularia.server.accounts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import rectangularia.server.web.Forms;
import rectangularia.support.BadInputException;

@Controller
@ConditionalOnWebApplication
class StudentPages {
    private static final int LONGEST_CELL = 200;

    /** The form sends its headings too, because an import may add columns while the form is being filled in. */
    record StudentForm(
            @Nullable List<String> headings, @Nullable List<String> cells) {
        StudentCells read() {
            if (headings == null
                    || cells == null
                    || headings.size() != cells.size()
                    || headings.size() > ListTable.MOST_COLUMNS) {
                throw new BadInputException("A student needs one cell for each heading.");
            }
            Map<String, String> byHeading = new LinkedHashMap<>();
            for (int column = 0; column < headings.size(); column++) {
                byHeading.put(tidy(headings.get(column)), tidy(cells.get(column)));
            }
            return new StudentCells(byHeading);
        }

        private static String tidy(@Nullable String typed) {
            return ListTable.tidy(Objects.requireNonNullElse(typed, ""));
        }
    }

    private final AccountMode mode;
    private final Enrolment enrolment;
    private final TeamViews views;

    StudentPages(AccountMode mode, Enrolment enrolment, TeamViews views) {
        this.mode = mode;
        this.enrolment = enrolment;
        this.views = views;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    @PostMapping("/teams/{id}/students")
    ModelAndView add(@PathVariable String id, StudentForm form) {
        StudentCells cells = form.read();
        return Forms.submit(
                () -> {
                    if (cells.filled().isEmpty()) {
                        throw new BadInputException("Give the student a name.");
                    }
                    if (cells.byHeading().values().stream()
                            .anyMatch(cell -> cell.length() > LONGEST_CELL || !ListTable.isReadable(cell))) {
                        throw new BadInputException(
                                "Each field is plain text of at most " + LONGEST_CELL + " characters.");
                    }
                    enrolment.add(id, cells);
                    return "/teams/" + id;
                },
                () -> views.one(id).addObject("typed", cells.byHeading()));
    }

    @PostMapping("/students/{id}/move")
    ModelAndView move(@PathVariable String id, @RequestParam String team, RedirectAttributes next) {
        StoredStudent before = enrolment.move(id, team);
        next.addFlashAttribute("done", before.cells().label() + " has moved to this team.");
        return Forms.goTo("/teams/" + team);
    }

    @PostMapping("/students/{id}/delete")
    ModelAndView remove(@PathVariable String id) {
        return Forms.goTo("/teams/" + enrolment.remove(id).team());
    }
}
