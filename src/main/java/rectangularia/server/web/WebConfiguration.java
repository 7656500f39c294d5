package rectangularia.server.web;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import rectangularia.support.Json;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private final FlushBeforeAnswer flush;
    private final PageData pageData;

    WebConfiguration(FlushBeforeAnswer flush, PageData pageData) {
        this.flush = flush;
        this.pageData = pageData;
    }

    /** The dialect of records, except that a misspelt field in a request is an error and not a default. */
    @Bean
    static ObjectMapper routeJson() {
        StreamReadConstraints limit = StreamReadConstraints.builder()
                .maxDocumentLength(SizeGuard.MAX_BODY_BYTES)
                .build();
        ObjectMapper mapper = Json.MAPPER.copy();
        mapper.getFactory().setStreamReadConstraints(limit);
        return mapper.registerModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(flush).excludePathPatterns("/css/**", "/js/**", "/webjars/**", "/error");
        registry.addInterceptor(pageData);
    }
}
