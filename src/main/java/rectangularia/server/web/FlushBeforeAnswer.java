package rectangularia.server.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import rectangularia.server.storage.Durability;

/** Between a route's work and its answer, puts on disk whatever the answer could report. */
@ControllerAdvice
class FlushBeforeAnswer implements ResponseBodyAdvice<Object>, HandlerInterceptor {
    private final Durability durability;

    FlushBeforeAnswer(Durability durability) {
        this.durability = durability;
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        durability.flush();
        return body;
    }

    /** Covers pages, redirects and answers with no body. */
    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (!response.isCommitted() && response.getStatus() < HttpServletResponse.SC_BAD_REQUEST) {
            durability.flush();
        }
    }
}
