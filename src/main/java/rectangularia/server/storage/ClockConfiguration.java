package rectangularia.server.storage;

import java.time.InstantSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The clock that deadlines go by. A test puts its own in its place. */
@Configuration(proxyBeanMethods = false)
class ClockConfiguration {
    @Bean
    static InstantSource clock() {
        return InstantSource.system();
    }
}
