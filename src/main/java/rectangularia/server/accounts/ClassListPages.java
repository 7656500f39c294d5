package rectangularia.server.accounts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import rectangularia.server.accounts.AccountRepository.Credentials;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Problem;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Imports a class list after a preview. The list travels in the preview's form, so the server keeps no state. */
@Controller
@ConditionalOnWebApplication
class ClassListPages {
    private static final int SAMPLES = 3;
    private static final int LONGEST_OPTION = 60;

    private final AccountMode mode;
    private final ClassImport classImport;
    private final TeamViews views;

    ClassListPages(AccountMode mode, ClassImport classImport, TeamViews views) {
        this.mode = mode;
        this.classImport = classImport;
        this.views = views;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    @PostMapping("/teams/preview")
    ModelAndView preview(Caller caller, ListForm typed, @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        return withList(caller, typed, file, this::previewOf);
    }

    /** Carries out the plan that was shown. A program may skip the preview with a list that leaves nothing to guess. */
    @PostMapping("/teams")
    ModelAndView create(
            Caller caller,
            ListForm typed,
            @RequestParam(required = false) @Nullable MultipartFile file,
            RedirectAttributes next)
            throws IOException {
        return withList(caller, typed, file, form -> {
            ClassList list = ClassList.of(form);
            return Forms.submit(() -> store(form, list, next), () -> previewOf(form));
        });
    }

    private String store(ListForm form, ClassList list, RedirectAttributes next) {
        ImportPlan plan = classImport.plan(list);
        if (plan.changesNothing()) {
            throw Refusal.conflict("Every team of the list exists already. Reset a team's password to get a new one.");
        }
        if (form.seen() == null && !list.isPlain()) {
            throw Refusal.conflict("Nothing has been made yet. Check that these are the teams.");
        }
        if (form.seen() != null && !form.seen().equals(plan.fingerprint())) {
            throw ClassImport.notAsShown();
        }
        if (form.move() == null && !plan.moves().isEmpty()) {
            throw Refusal.conflict("The list has students in other teams than they are in. Say whether to move them.");
        }
        boolean move = Boolean.TRUE.equals(form.move());
        List<Credentials> made = classImport.carryOut(list, plan, move);
        if (!made.isEmpty()) {
            next.addFlashAttribute("sheet", made)
                    .addFlashAttribute("existing", plan.teams().size() - made.size());
        }
        if (list.students()) {
            next.addFlashAttribute(
                    "done",
                    "Students: " + plan.added().size() + " added, "
                            + plan.updated().size() + " updated, "
                            + (move ? plan.moves().size() : 0) + " moved.");
        }
        return "/teams";
    }

    /** Makes the page from the pasted or uploaded list. An unreadable list shows the Teams page with the error. */
    private ModelAndView withList(
            Caller caller, ListForm typed, @Nullable MultipartFile file, Function<ListForm, ModelAndView> page)
            throws IOException {
        byte[] saved = file == null ? new byte[0] : file.getBytes();
        try {
            if (saved.length > 0 && !typed.text().isBlank()) {
                throw new BadInputException("Either paste a list or choose a file, not both.");
            }
            return page.apply(saved.length > 0 ? ListForm.of(ListTable.textOf(saved)) : typed);
        } catch (BadInputException unreadable) {
            ModelAndView again =
                    views.all(caller).addObject("list", typed.text()).addObject("errors", unreadable.problems());
            again.setStatus(Problem.of(unreadable).status());
            return again;
        }
    }

    private ModelAndView previewOf(ListForm form) {
        ClassList list = ClassList.of(form);
        ModelAndView page = new ModelAndView("accounts/preview")
                .addObject("text", form.text())
                .addObject("headingRows", headingRows(list.table()))
                .addObject("headingRow", list.headingRow())
                .addObject("columns", columns(list))
                .addObject("column", list.column())
                .addObject("students", list.students())
                .addObject("groups", list.asksForGroups() ? list.groups() : List.of())
                .addObject("wholeCells", list.wholeCells());
        try {
            ImportPlan plan = classImport.plan(list);
            return page.addObject("plan", plan)
                    .addObject("seen", plan.fingerprint())
                    .addObject("newTeams", plan.newTeams().size())
                    .addObject("changesNothing", plan.changesNothing());
        } catch (BadInputException open) {
            return page.addObject("questions", open.problems());
        }
    }

    private static List<String> headingRows(ListTable table) {
        List<String> options = new ArrayList<>(List.of("None"));
        table.rows().stream()
                .limit(ListGuesses.ROWS_THAT_MAY_BE_HEADINGS)
                .forEach(row -> options.add(option("Line " + row.line(), row.cells())));
        return options;
    }

    private static List<String> columns(ClassList list) {
        List<String> headings = list.table().headings(list.headingRow());
        return IntStream.range(0, headings.size())
                .mapToObj(column -> option(
                        headings.get(column),
                        list.table().values(list.headingRow(), column).stream()
                                .distinct()
                                .limit(SAMPLES)
                                .toList()))
                .toList();
    }

    private static String option(String label, List<String> samples) {
        String text = label + ": " + String.join(" · ", samples);
        return text.codePointCount(0, text.length()) <= LONGEST_OPTION
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_OPTION)) + "…";
    }
}
