package rectangularia.server.bots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rectangularia.hosting.BuildLineTest;
import rectangularia.hosting.HandIns;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Needs;
import rectangularia.testing.TestServer;

class HandInUploadTest {
    private final Client client = TestServer.shared().client();

    private String uploadAndPlay(String name, Map<String, String> files) throws IOException {
        client.upload("/api/bots", Map.of("name", name, "file:bot.zip", TestBots.zip(files)))
                .expect(201);
        String game = client.playGame("example", 1, name, "frugal");
        assertThat(client.json("/api/games/" + game).at("/usages/0/fouls").asInt(-1))
                .as(name)
                .isZero();
        return client.get("/api/games/" + game + "/logs/0").text();
    }

    @Test
    void everyOrdinaryZipUploadsAndPlays() throws IOException {
        TestBots.sandbox();
        Map<String, Map<String, String>> all = new LinkedHashMap<>(HandIns.scripts());
        all.putAll(HandIns.javaBots());
        int number = 0;
        for (Map.Entry<String, Map<String, String>> handIn : all.entrySet()) {
            assertThat(uploadAndPlay("hand-in-" + ++number, handIn.getValue()))
                    .as(handIn.getKey())
                    .contains("hello");
        }
    }

    @Test
    void aCppBotIsBuiltAndItsReportHasTheCompilersWarnings() throws IOException {
        TestBots.sandbox();
        Needs.program("g++");
        Map<String, String> files = Map.of(
                "bot.cpp",
                "#warning mind the gap\n" + BuildLineTest.CPP,
                "bot.yml",
                "build: [g++, -o, bot, bot.cpp]\nrun: [./bot]");

        assertThat(uploadAndPlay("compiled", files)).contains("hello from C++");
        assertThat(client.get("/api/bots/compiled/versions/1/report").text()).contains("mind the gap");
    }
}
