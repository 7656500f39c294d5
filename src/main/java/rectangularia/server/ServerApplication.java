package rectangularia.server;

import jakarta.servlet.ServletContext;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import rectangularia.server.settings.Settings;

@SpringBootApplication(proxyBeanMethods = false, exclude = UserDetailsServiceAutoConfiguration.class)
@EnableConfigurationProperties(Settings.class)
public class ServerApplication {
    private ServerApplication() {}

    /** Starts the web server. The flags are settings, such as {@code --server.port=9000}. */
    public static ConfigurableApplicationContext serve(List<String> flags) {
        return new SpringApplication(ServerApplication.class).run(flags.toArray(String[]::new));
    }

    /** Starts the queue of games with no web server, and builds only the beans that it needs. */
    static ConfigurableApplicationContext work(List<String> flags) {
        SpringApplication application = new SpringApplication(ServerApplication.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setLazyInitialization(true);
        return application.run(flags.toArray(String[]::new));
    }

    /** Where a browser on this machine finds the running server. */
    public static String address(ConfigurableApplicationContext context) {
        String host = context.getEnvironment().getProperty("server.address", "");
        if (List.of("", "0.0.0.0", "::").contains(host)) {
            host = "localhost";
        }
        int port = ((WebServerApplicationContext) context).getWebServer().getPort();
        String subPath = context.getBean(ServletContext.class).getContextPath();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + subPath;
    }
}
