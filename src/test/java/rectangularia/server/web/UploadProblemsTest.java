package rectangularia.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class UploadProblemsTest {
    private static final byte[] BOT = TestBots.python("pass").getBytes(StandardCharsets.UTF_8);

    private final Client client = TestServer.shared().client();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/bots",
                "/api/bots",
                "/games/import",
                "/api/games/import",
                "/api/maps",
                "/api/maps/preview",
                "/api/maps/import",
                "/api/maps/import/preview",
                "/api/maps/import/draft",
                "/api/editor/figures",
                "/api/editor/trial",
                "/api/editor/maps"
            })
    void everyUploadNamesTheLimitThatItMet(String route) {
        assertThat(refusal(route, Map.of("name", "x", "file:" + "n".repeat(3000) + ".py", BOT)))
                .contains("The name of a file or field is too long");
        assertThat(refusal(route, IntStream.range(0, 51).boxed().collect(Collectors.toMap(i -> "f" + i, i -> BOT))))
                .contains("more than 50 files and fields");
    }

    @Test
    void theLongestNameThatAFileCanHaveIsTaken() {
        byte[] record = client.get("/api/games/" + client.playGame("example", 1, "frugal", "frugal") + "/record")
                .bytes();
        client.upload("/api/games/import", Map.of("record:" + "鉄".repeat(249) + ".jsonl", record))
                .expect(201);
    }

    @Test
    void aBotsFileWhoseNameThisMachineCannotStoreIsRefusedForItsName() {
        TestBots.sandbox();
        assertThat(client.upload("/api/bots", Map.of("name", "long", "file:" + "鉄".repeat(200) + ".py", BOT))
                        .problem(400))
                .contains("path must be at most 200 bytes");
    }

    private String refusal(String route, Map<String, ?> parts) {
        String text = client.upload(route, parts).expect(413).text();
        assertThat(text).doesNotContain("64 MB");
        return text;
    }
}
