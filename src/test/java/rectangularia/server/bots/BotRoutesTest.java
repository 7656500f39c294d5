package rectangularia.server.bots;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.check.BotCheck;
import rectangularia.hosting.files.BotFiles;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class BotRoutesTest {
    private final TestServer server = TestServer.shared();
    private final Client client = server.client();
    private final Path folder = server.folder().resolve("bots");

    private Client.Answer upload(String name, String file, String text) {
        TestBots.sandbox();
        return client.upload("/api/bots", Map.of("name", name, "file:" + file, text.getBytes(UTF_8)));
    }

    private JsonNode listed(String name) {
        for (JsonNode bot : client.json("/api/bots")) {
            if (bot.get("name").asText().equals(name)) {
                return bot;
            }
        }
        throw new AssertionError(name + " is not listed");
    }

    private BotVersion firstPlayerOf(String game) {
        JsonNode company = client.json("/api/games/" + game).get("companies").get(0);
        return new BotVersion(
                company.get("player").asText(), company.get("version").asText());
    }

    private String logOf(BotVersion bot) {
        return BotCheck.of(server.bean(BotCatalog.class).load(bot), Rules.DEFAULT)
                .log();
    }

    @Test
    void aFolderBotIsOfferedAndAGameKeepsItsVersionWhenTheFolderChangesOrGoes() throws IOException {
        Path bot = write(folder.resolve("folder bot"), "bot.py", python("log('first version')"));
        assertThat(client.get("/games/new").text()).contains("folder bot");
        String game = client.playGame("example", 1, "folder bot", "frugal");
        assertThat(client.get("/api/games/" + game + "/logs/0").text()).contains("first version");
        BotVersion first = firstPlayerOf(game);

        write(bot, "bot.py", python("log('the second version')"));
        BotVersion second = server.bean(BotCatalog.class).pin("folder bot");
        FileSystemUtils.deleteRecursively(bot);
        // A worker has the database alone.
        server.bean(ServerHost.class).get().forget(second.version());

        assertThat(logOf(first)).contains("first version");
        assertThat(logOf(second)).contains("second version");
        assertThat(client.get("/games/new").text()).doesNotContain("folder bot");
    }

    @Test
    void aBrokenFolderBotIsListedWithItsReasonAsTextAndIsNotOffered() {
        write(folder, "broken/bot.yml", "run: ['<b>']", "README.md", "No bot.", "frugal/bot.py", python("pass"));
        assertThat(listed("broken").get("problem").asText()).contains("\"<b>\", which is not installed");
        assertThat(client.get("/bots").expect(200).text())
                .contains("&lt;b&gt;", "Another bot has this name")
                .doesNotContain("<b>", "README");
        assertThat(client.get("/games/new").text()).doesNotContain("broken");
        assertThat(client.post("/api/games", Map.of("map", "example", "players", new String[] {"broken", "frugal"}))
                        .problem(400))
                .contains("cannot play");
    }

    @Test
    void eachUploadIsANewVersionAndOneThatFailsLeavesTheLastGoodOnePlaying() throws IOException {
        byte[] zip = TestBots.zip(Map.of("mine/main.py", python("pass"), "mine/bot.yml", "run: [python3, main.py]"));
        TestBots.sandbox();
        JsonNode first = client.upload("/api/bots", Map.of("name", "Zoë", "file:mine.zip", zip))
                .expect(201)
                .json();
        JsonNode second =
                upload("zoë", "bot.py", python("reply = 'hello'")).expect(201).json();
        String third = upload("zoë", "MyBot.java", TestBots.java("oops();")).problem(400);

        assertThat(first.get("report").asText()).contains("It did nothing wrong.");
        assertThat(second.get("report").asText()).contains("'hello' is not JSON");
        assertThat(third).startsWith("MyBot.java:6: cannot find symbol");
        JsonNode history = client.json("/api/bots/zo%C3%AB");
        assertThat(history.findValuesAsText("verdict")).containsExactly("REFUSED", "FOULED", "PASSED");
        assertThat(history.get("playing").asInt()).isEqualTo(2);
        assertThat(listed("Zoë").get("version")).isEqualTo(second.get("version"));
        byte[] code =
                client.get("/api/bots/zo%C3%AB/versions/1/code").expect(200).bytes();
        assertThat(first.get("version").asText())
                .isEqualTo("1-" + BotFiles.ofZip(code).version());
    }

    @Test
    void deletingABotFreesItsNameAndKeepsOnlyWhatGamesHave() {
        String unplayed = upload("doomed", "bot.py", python("log('unplayed')"))
                .json()
                .get("version")
                .asText();
        upload("doomed", "bot.py", python("log('played')")).expect(201);
        String game = client.playGame("example", 1, "doomed", "frugal");
        byte[] record = client.get("/api/games/" + game + "/record").bytes();

        client.send("DELETE", "/api/bots/doomed").expect(204);

        client.get("/api/bots/doomed").problem(404);
        assertThat(client.get("/api/games/" + game + "/record").bytes()).isEqualTo(record);
        BotFilesRepository contents = server.bean(BotFilesRepository.class);
        assertThat(contents.has(firstPlayerOf(game).version().substring(2))).isTrue();
        assertThat(contents.has(unplayed.substring(2))).isFalse();
        assertThat(upload("doomed", "bot.py", python("pass"))
                        .json()
                        .get("number")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void whatIsNoBotOrHasNoFreeNameIsRefusedAndNothingIsStored() throws IOException {
        write(folder, "resident.py", python("pass"));
        assertThat(upload("../x", "bot.py", "pass").problem(400)).contains("A bot's name is");
        assertThat(upload("Frugal", "bot.py", "pass").problem(409)).contains("someone else's");
        assertThat(upload("resident", "bot.py", "pass").problem(409)).contains("someone else's");
        assertThat(upload("none", "notes.txt", "pass").problem(400)).contains("is not a .zip");
        assertThat(upload("none", "bot.py", "").problem(400)).contains("not empty");
        assertThat(client.upload("/api/bots", Map.of("name", "none", "file:a.zip", TestBots.zip(Map.of("../x", ""))))
                        .problem(400))
                .contains("leads out of");
        client.get("/api/bots/none").problem(404);
    }

    @Test
    void theTournamentFormProposesATimeBankAndSaysHowLongItMayTake() {
        write(folder, "timed/bot.py", python("pass"));
        byte[] form = "maps=example&players=timed&players=frugal&games=1&linkSeconds=5&briskAfter=0"
                .getBytes(StandardCharsets.UTF_8);

        assertThat(client.get("/tournaments/new").text()).containsPattern("name=\"linkSeconds\"[^>]*value=\"5\"");
        assertThat(client.with("Content-Type", "application/x-www-form-urlencoded")
                        .send("POST", "/tournaments/size", form)
                        .text())
                .contains("This makes 1 game. If every bot stalls all it can, it takes up to 14 minutes.");
    }
}
