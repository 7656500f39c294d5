package rectangularia.server.bots;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.python;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockMultipartFile;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.WaitingUploadRepository.WaitingUpload;
import rectangularia.server.games.GameStarter;
import rectangularia.server.storage.Ids;
import rectangularia.server.web.Refusal;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class TeamBotsTest {
    private static final Caller VISITOR = new Caller(Caller.Role.VISITOR, null, "");

    private static Caller newTeam(TestServer server) {
        String id = Ids.next();
        server.bean(JdbcClient.class)
                .sql("INSERT INTO accounts (id, name, login, password_hash) VALUES (:id, :id, :id, '')")
                .param("id", id)
                .update();
        return new Caller(Caller.Role.TEAM, id, id);
    }

    private static UploadedVersion upload(TestServer server, String name, String source, Caller caller) {
        TestBots.sandbox();
        return server.bean(UploadChecker.class)
                .upload(
                        own(name, caller),
                        new MockMultipartFile("file", "bot.py", null, source.getBytes(UTF_8)),
                        caller);
    }

    private static Submission own(String name, Caller caller) {
        return new Submission(name, Author.of(caller), true);
    }

    private static void assertRefused(int status, ThrowingCallable attempt) {
        assertThatThrownBy(attempt)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.status().value()).isEqualTo(status));
    }

    @Test
    void aNameItsCodeAndItsReportsBelongToOneTeam() {
        TestServer server = TestServer.shared();
        BotHistoryService bots = server.bean(BotHistoryService.class);
        Caller owner = newTeam(server);
        Caller rival = newTeam(server);
        BotVersion version = upload(server, "ours", python("pass"), owner).version();

        assertRefused(409, () -> upload(server, "OURS", python("pass"), rival));
        assertRefused(403, () -> upload(server, "theirs", python("pass"), VISITOR));
        for (Caller outsider : List.of(rival, VISITOR)) {
            assertThat(bots.history("ours", outsider).yours()).isFalse();
            assertRefused(403, () -> bots.report("ours", 1, outsider));
            assertRefused(403, () -> bots.code("ours", 1, outsider));
        }
        for (Caller insider : List.of(owner, Caller.LOCAL)) {
            assertThat(bots.report("ours", 1, insider)).contains("nothing wrong");
            assertThat(bots.code("ours", 1, insider)).isNotEmpty();
        }
        assertRefused(403, () -> bots.delete("ours", rival));

        bots.delete("ours", owner);
        BotVersion sameCode = upload(server, "ours", python("pass"), rival).version();
        assertThat(server.bean(BotCatalog.class).teamOf(version)).contains(owner.account());
        assertThat(server.bean(BotCatalog.class).teamOf(sameCode)).contains(rival.account());
    }

    @Test
    void anUploadIsCheckedInsideTheSandboxWhereTheDataFolderIsNotToBeSeen() {
        TestServer server = TestServer.shared();
        String look = "log(os.listdir('%s')); reply = 'so that the log is shown'"
                .formatted(server.folder().resolve("data"));
        upload(server, "nosy", python(look), Caller.LOCAL);
        assertThat(server.bean(BotHistoryService.class).report("nosy", 1, Caller.LOCAL))
                .contains("['bot-cache']");
    }

    @Test
    void onlyTheInstructorSeesWhyAFolderBotDoesNotBuild() {
        TestServer server = TestServer.shared();
        TestBots.write(server.folder(), "bots/private/bot.yml", "run: [secret-plan]");
        BotCatalog catalog = server.bean(BotCatalog.class);
        assertThat(catalog.list(Caller.LOCAL).toString()).contains("secret-plan");
        assertThat(catalog.list(VISITOR).toString()).contains("private").doesNotContain("secret-plan");
    }

    @Test
    void refusedUploadsCountTowardsTheQuotaToo() throws IOException {
        TestServer server = TestServer.shared();
        Caller team = newTeam(server);
        assertThat(upload(server, "eager", "exit()", team).canPlay()).isFalse();
        BotFiles none = BotFiles.ofZip(TestBots.zip(Map.of("bot.py", "")));
        for (int i = 1; i < 100; i++) {
            server.bean(UploadedVersionRepository.class).add(own("eager", team), none, CheckOutcome.unbuilt(""));
        }
        assertRefused(429, () -> upload(server, "eager", python("pass"), team));
    }

    @Test
    void anUploadThatWaitsOutARestartIsStillOnlySavedAndStillTheStaffs() throws IOException {
        TestServer server = TestServer.shared();
        WaitingUploadRepository waiting = server.bean(WaitingUploadRepository.class);
        Submission sent = new Submission("patient", new Author(newTeam(server).team(), "helper"), false);
        String id = Ids.next();
        waiting.add(new WaitingUpload(id, sent, Instant.EPOCH), BotFiles.ofZip(TestBots.zip(Map.of("bot.py", ""))));
        List<WaitingUpload> found = waiting.all();
        waiting.remove(id);

        assertThat(found).contains(new WaitingUpload(id, sent, Instant.EPOCH));
    }

    @Test
    void withoutTheSandboxUploadIsOffAndUploadedBotsDoNotRunButFolderBotsDo(@TempDir Path folder) throws IOException {
        TestBots.write(folder, "bots/trusted.py", python("pass"));
        try (TestServer server = new TestServer(folder, "--rectangularia.sandbox=false")) {
            String reason = "there is none, because the settings turn it off";
            assertThat(server.client().get("/bots").text()).contains(reason).doesNotContain("type=\"file\"");
            assertThat(server.client()
                            .upload("/api/bots", Map.of("name", "a", "file:bot.py", new byte[1]))
                            .problem(409))
                    .contains(reason);
            server.client().playGame("example", 1, "trusted", "frugal");

            BotFiles files = BotFiles.read(folder.resolve("bots/trusted.py"));
            server.bean(UploadedVersionRepository.class)
                    .add(
                            own("earlier", Caller.LOCAL),
                            files,
                            new CheckOutcome(UploadedVersion.Verdict.PASSED, true, false, ""));
            String game = server.client().startGame("example", 1, "earlier", "frugal");
            assertThat(server.client()
                            .awaitStatus("/api/games/" + game, "FAILED")
                            .toString())
                    .contains("runs only in the sandbox");
        }
    }

    @Test
    void aBotsGamesFollowItToANewNameAndDoNotPassToTheNextHolderOfTheOld() {
        TestServer server = TestServer.shared();
        Client client = server.client();
        BotHistoryService bots = server.bean(BotHistoryService.class);
        Caller owner = newTeam(server);
        Caller rival = newTeam(server);
        BotVersion first = upload(server, "maiden", python("pass"), owner).version();
        String early = seat(server, first, owner);
        String draft =
                seat(server, BotVersion.draft("maiden", first.fingerprint().orElseThrow()), owner);
        bots.edit("maiden", "married", "", owner);
        String late = seat(server, server.bean(BotCatalog.class).pin("married"), owner);
        bots.edit("married", "Married", "", owner);

        assertThat(gamesOf(client, "maiden")).containsExactly(draft, early);
        String theirs =
                seat(server, upload(server, "maiden", python("pass"), rival).version(), rival);

        assertThat(gamesOf(client, "Married")).containsExactly(late, draft, early);
        assertThat(gamesOf(client, "maiden")).containsExactly(theirs);
        assertThat(client.get("/games?player=Married").text())
                .contains("value=\"Married\" selected", "title=\"" + first.version(), ">draft<");
    }

    private static String seat(TestServer server, BotVersion bot, Caller team) {
        List<BotVersion> players = List.of(bot, server.bean(BotCatalog.class).pin("frugal"));
        String game = server.bean(GameStarter.class).startTrial("example", players, Rules.DEFAULT, 1, team);
        server.client().awaitStatus("/api/games/" + game, "FINISHED");
        return game;
    }

    private static List<String> gamesOf(Client client, String bot) {
        return client.json("/api/games?player=" + bot).get("items").findValuesAsText("id");
    }
}
