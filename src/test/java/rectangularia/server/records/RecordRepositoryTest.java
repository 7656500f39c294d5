package rectangularia.server.records;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rectangularia.testing.Client;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class RecordRepositoryTest {
    private final Client client = TestServer.shared().client();

    @Test
    void aRecordKeepsItsBytesThoughItsMapIsStoredApart() {
        byte[] record = TestRecords.example("🚂", "Zoë", "\"Z\"");
        assertThat(client.get("/api/games/" + client.importGame(record) + "/record")
                        .bytes())
                .isEqualTo(record);
    }
}
