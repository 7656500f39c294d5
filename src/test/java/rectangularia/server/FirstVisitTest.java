package rectangularia.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class FirstVisitTest {
    @Test
    void itReadsAGamePageWithItsDataAndItsFiles() throws IOException {
        TestServer server = TestServer.shared();
        server.client().importGame(TestRecords.example("X", "Y", "Z"));

        Map<String, Integer> statuses = new FirstVisit(server.context()).visit();

        assertThat(statuses.values()).containsOnly(200);
        assertThat(statuses.keySet())
                .contains("/games", "/css/stage.css", "/js/viewer/game-page.js", "/js/map/rail-map.js")
                .anyMatch(path -> path.matches("/games/\\w+"))
                .anyMatch(path -> path.matches("/api/viewer/\\w+/outline"));
    }
}
