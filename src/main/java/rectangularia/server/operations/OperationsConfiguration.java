package rectangularia.server.operations;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import org.apache.catalina.valves.RemoteIpValve;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;
import rectangularia.server.accounts.Caller;

@Configuration(proxyBeanMethods = false)
class OperationsConfiguration {
    /** Believes X-Forwarded-For and X-Forwarded-Proto from a private address, but only if there is a proxy to set them. */
    @Bean
    @ConditionalOnBooleanProperty("rectangularia.behind-proxy")
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> proxyHeaders() {
        return tomcat -> tomcat.addEngineValves(new RemoteIpValve(), new PublicPortValve());
    }

    @Bean
    OpenAPI apiDescription(ServerProperties server) {
        String subPath = server.getServlet().getContextPath();
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
        return new OpenAPI()
                .info(new Info()
                        .title("Rectangularia")
                        .version("1")
                        .description("Errors are RFC 9457 problem details. With accounts on, log in first, or give a"
                                + " token from /account. The WebSockets /ws/games/ID?from=N and /ws/tournaments/ID"
                                + " are described in docs/api.md."))
                .addServersItem(new Server().url(StringUtils.hasLength(subPath) ? subPath : "/"))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")))
                .addSecurityItem(new SecurityRequirement())
                .addSecurityItem(new SecurityRequirement().addList("token"));
    }
}
