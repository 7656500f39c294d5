package rectangularia.server.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PublicDefaultsTest {
    @Test
    void passwordsAreCutOutHoweverTheyAreWritten() {
        assertThat(PublicDefaults.withoutSecrets("""
                # 🚆 Our course
                rectangularia:
                  instructor-password: "open # sesame" # for the teacher
                  database: {url: 'jdbc:postgresql://db/rail?password=hush', password: hush}
                  sandbox: true
                ---
                server.ssl.key-store-password: >
                  hush
                server.port: 9000
                """).replace(" \n", "\n")).isEqualTo("""
                # 🚆 Our course
                rectangularia:
                  instructor-password:  # for the teacher
                  database: {url: , password: }
                  sandbox: true
                ---
                server.ssl.key-store-password:
                server.port: 9000
                """);
    }

    @Test
    void theSettingsAsShippedStayWhole() throws IOException {
        assertThat(Path.of("application.yml")).hasContent(PublicDefaults.text());
    }
}
