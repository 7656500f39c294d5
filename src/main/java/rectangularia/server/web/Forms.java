package rectangularia.server.web;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;
import rectangularia.support.BadInputException;

/** The way that a page's form ends: on the next page, or back on the form with the reasons. */
public final class Forms {
    private Forms() {}

    /**
     * @param action does the work, and gives the path to go on to
     * @param form the form as it was filled in; it gets the model attribute {@code errors}
     */
    public static ModelAndView submit(Supplier<String> action, Supplier<ModelAndView> form) {
        try {
            return goTo(action.get());
        } catch (BadInputException | Refusal refused) {
            return refused(refused, form.get());
        }
    }

    /** The form again, with the reasons and the status of the refusal. */
    public static ModelAndView refused(RuntimeException refusal, ModelAndView form) {
        Problem problem = Problem.of(refusal);
        form.addObject("errors", problem.sentences()).setStatus(problem.status());
        return form;
    }

    /** The form that renames and describes the bot or map whose page is at {@code path}. */
    public static ModelAndView details(String kind, String path, String name, String about) {
        return new ModelAndView("details", Map.of("kind", kind, "path", path, "newName", name, "about", about));
    }

    /** A field with several values, which Spring binds as null if none was sent. */
    public static List<String> values(@Nullable List<String> bound) {
        return bound == null ? List.of() : List.copyOf(bound);
    }

    public static ModelAndView goTo(String path) {
        RedirectView redirect = new RedirectView(path, /* contextRelative= */ true);
        redirect.setStatusCode(HttpStatus.SEE_OTHER);
        redirect.setHttp10Compatible(false);
        redirect.setExposeModelAttributes(false);
        return new ModelAndView(redirect);
    }
}
