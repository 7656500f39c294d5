package rectangularia.server.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.support.Release;

/** Gives every page {@code formats}, {@code release} and its {@link PagePart}s' data, so no template calls a bean. */
@Component
class PageData implements HandlerInterceptor {
    private final Formats formats;
    private final List<PagePart> parts;

    PageData(Formats formats, List<PagePart> parts) {
        this.formats = formats;
        this.parts = parts;
    }

    /** On the request, because the page that reports a failure has a model of its own. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        request.setAttribute("formats", formats);
        request.setAttribute("release", Release.VERSION);
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page != null && page.getViewName() != null) {
            parts.stream()
                    .filter(part -> part.pages().contains(page.getViewName()))
                    .forEach(part -> part.addTo(page.getModel()));
        }
    }
}
