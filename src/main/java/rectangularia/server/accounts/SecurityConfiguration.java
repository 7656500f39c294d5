package rectangularia.server.accounts;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Problem;
import rectangularia.server.web.Requests;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityConfiguration {
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain security(HttpSecurity http, AccountMode mode, AccountRepository accounts, Settings settings)
            throws Exception {
        // SiteGuard refuses cross-site writes by their origin, so there is no token to check.
        http.csrf(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)));
        if (!mode.isOn()) {
            return http.anonymous(anonymous -> anonymous.principal(Caller.LOCAL))
                    .logout(AbstractHttpConfigurer::disable)
                    .build();
        }
        return http.authenticationManager(new PasswordLogin(accounts))
                .securityContext(context -> context.securityContextRepository(CredentialFilter.FOR_ONE_REQUEST))
                .formLogin(form -> form.loginPage("/login")
                        .usernameParameter("name")
                        .successHandler(PasswordLogin::onSuccess)
                        .failureHandler(PasswordLogin::onFailure))
                .logout(logout -> logout.logoutRequestMatcher(AccessRules.matcher("POST /logout"))
                        .logoutSuccessUrl("/"))
                .addFilterBefore(new CredentialFilter(accounts), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .anyRequest()
                        .access((who, context) -> new AuthorizationDecision(AccessRules.of(context.getRequest())
                                .admits(CallerResolver.callerOf(who.get()), settings.publicViewing()))))
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(
                                (request, response, cause) -> askToLogIn(request, response))
                        .accessDeniedHandler((request, response, cause) -> refuse(request, response)))
                .build();
    }

    private static void refuse(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (AccessRules.cover(request)) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN, "Only the instructor may do this.");
        } else {
            response.sendError(HttpServletResponse.SC_NOT_FOUND, Problem.NOTHING_HERE);
        }
    }

    private static void askToLogIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = Requests.withinSite(request.getRequestURI(), request);
        if (!AccessRules.cover(request)) {
            refuse(request, response);
        } else if (request.getMethod().equals("GET") && !Requests.isForPrograms(path)) {
            String query = request.getQueryString();
            response.sendRedirect(PasswordLogin.loginPage(request, path + (query == null ? "" : "?" + query)));
        } else {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            response.sendError(HttpServletResponse.SC_UNAUTHORIZED, "Log in, or send a token from /account.");
        }
    }
}
