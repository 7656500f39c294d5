package rectangularia.server.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.server.doctor.DoctorCommandTest.assertProblem;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.server.storage.DataFolder;
import rectangularia.testing.Needs;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestCommands.Run;

class DoctorCommandTest {
    @TempDir
    Path folder;

    static Run doctor(Path folder, String... settings) {
        List<String> words = new ArrayList<>(List.of("doctor", "--rectangularia.data-dir=" + folder.resolve("data")));
        words.addAll(List.of(settings));
        if (words.stream().noneMatch(word -> word.startsWith("--server.port="))) {
            words.add("--server.port=0");
        }
        return TestCommands.run(words.toArray());
    }

    @Test
    void aSoundMachinePassesAndNothingIsMade() {
        TestBots.sandbox();
        Needs.program("python3");
        Run run = doctor(folder);
        assertThat(run.out())
                .containsSubsequence("Java", "Sandbox", "Python", "Data folder", "Database", "Port")
                .containsPattern("OK +Python .* runs in the sandbox");
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anEarlierReleasesDatabaseIsLeftAsItIs() throws IOException {
        TestCommands.run(
                "restore",
                "src/test/resources/released/1/backup.zip",
                "--rectangularia.data-dir=" + folder.resolve("data"));
        String[] files = folder.resolve("data").toFile().list();
        byte[] before = Files.readAllBytes(database());
        assertThat(doctor(folder).out()).containsPattern("OK +Database .* is from an earlier release");
        assertThat(database()).hasBinaryContent(before);
        assertThat(folder.resolve("data").toFile().list()).containsExactlyInAnyOrder(files);
    }

    @Test
    void aDatabaseThatTheServerCouldNotOpenIsAProblem() throws IOException, SQLException {
        TestCommands.run(
                "restore",
                "src/test/resources/released/1/backup.zip",
                "--rectangularia.data-dir=" + folder.resolve("data"));
        changeLastMigration("\"success\" = FALSE");
        assertProblem(doctor(folder), "Database .* half-way", "restore a backup");
        changeLastMigration("\"success\" = TRUE, \"version\" = '9999'");
        assertProblem(doctor(folder), "Database .* newer release", "that release's jar");
        Files.writeString(database(), "not a database ".repeat(1000));
        assertProblem(doctor(folder), "Database .* cannot be opened", "restore a backup");
        assertProblem(
                doctor(folder, "--rectangularia.database.url=postgres://x"), "Database", "jdbc:postgresql://HOST");
    }

    @Test
    void thePortMustBeFreeAndAProxyNeedsAPassword() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertProblem(
                    doctor(folder, "--server.port=" + busy.getLocalPort()),
                    "Port .* cannot listen on port " + busy.getLocalPort(),
                    "--server.port=N");
        }
        assertProblem(doctor(folder, "--server.port=70000"), "Port .* no port 70000", "65535");
        assertProblem(
                doctor(folder, "--rectangularia.behind-proxy=true"), "Port .* behind a proxy", "INSTRUCTOR_PASSWORD");
    }

    @Test
    void aBadSettingIsRefusedAsTheServerRefusesIt() {
        Run run = doctor(folder, "--rectangularia.game-threads=many");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("rectangularia.game-threads");
        assertThat(doctor(folder, "now").err()).contains("is not a setting");
    }

    static void assertProblem(Run run, String pattern, String remedy) {
        assertThat(run.out()).containsPattern("PROBLEM +" + pattern + ".*\\R.*" + Pattern.quote(remedy));
        assertThat(run.status()).isEqualTo(1);
    }

    private Path database() {
        return new DataFolder(folder.resolve("data")).database();
    }

    private void changeLastMigration(String change) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("data/rectangularia"));
                Statement statement = connection.createStatement()) {
            statement.execute("UPDATE \"flyway_schema_history\" SET " + change
                    + " WHERE \"installed_rank\" = (SELECT MAX(\"installed_rank\") FROM \"flyway_schema_history\")");
        }
    }
}
