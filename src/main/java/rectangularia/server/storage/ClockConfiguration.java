package rectangularia.server.storage;

import java.time.InstantSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The clock for deadlines. Tests replace it. */
@Configuration(proxyBeanMethods = false)
class ClockConfiguration {
    @Bean
    static InstantSource clock() {
        return InstantSource.system();
    }
}
