package rectangularia.server.games;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.propertyeditors.CustomCollectionEditor;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import rectangularia.support.BadInputException;

/**
 * Binds the forms that start games: {@link TypedRules}, and a record of the other fields as {@code @ModelAttribute("form")}.
 * Those fields are text, so that a refused form comes back as it was typed.
 */
@ControllerAdvice
class FormBinding implements WebMvcConfigurer, HandlerMethodArgumentResolver {
    @InitBinder("form")
    void prepare(WebDataBinder binder, WebRequest request) {
        // Spring would take "players[9]" as an index into a list, and fail if it is out of range.
        request.getParameterNames().forEachRemaining(name -> {
            if (name.contains("[")) {
                throw new BadInputException("The form has no field \"" + name + "\".");
            }
        });
        // Spring would also split a single value at its commas, and the name of a folder bot may contain one.
        binder.registerCustomEditor(List.class, new CustomCollectionEditor(ArrayList.class));
        binder.setDeclarativeBinding(true);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == TypedRules.class;
    }

    @Override
    public TypedRules resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return TypedRules.read(request::getParameter);
    }
}
