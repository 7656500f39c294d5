package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.support.Release;
import rectangularia.testing.Client;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestServer;

class ReleaseTest {
    @Test
    void theVersionIsMavensAndItsReleaseHasFixtures() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsIgnoringWhitespaces(
                        "<artifactId>rectangularia</artifactId><version>" + Release.VERSION + "</version>");
        assertThat(Path.of("src/test/resources/released", Release.VERSION.replaceFirst("\\..*", "")))
                .isDirectory();
    }

    @Test
    void theCommandTheSiteAndHealthShowIt() {
        assertThat(TestCommands.run("--version").out()).isEqualToIgnoringNewLines("Rectangularia " + Release.VERSION);
        Client site = TestServer.shared().client();
        assertThat(site.json("/health").get("version").asText()).isEqualTo(Release.VERSION);
        for (String page : List.of("/", "/downloads/", "/manual/rules")) {
            assertThat(site.get(page).text()).as(page).containsIgnoringCase("version " + Release.VERSION);
        }
    }

    @ParameterizedTest
    @CsvSource({"10.0.0, true", "2.99.99, false", "'', false", "99, false", "99.0.x, false", "99999999999.0.0, false"})
    void versionsCompareAsNumbersAndAnythingElseIsNotNewer(String other, boolean newer) {
        assertThat(Release.isOlderThan(other)).isEqualTo(newer);
    }
}
