package rectangularia.server.doctor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.server.doctor.DoctorCommandTest.assertProblem;
import static rectangularia.server.doctor.DoctorCommandTest.doctor;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.server.storage.DataFolder;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestPostgres;

class DoctorIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path folder;

    @Test
    void aRunningServerIsNotDisturbedAndAKilledOnesDatabaseIsNotChanged() throws IOException {
        try (ServerProcess server = ServerProcess.serve(folder)) {
            Client client = server.client();
            assertProblem(doctor(folder), "Database .* running Rectangularia", "/doctor");
            client.playGame("example", 1, "frugal", "random");
            client.startGame("grid", 1, "nibbler", "nibbler");
        }
        Path database = new DataFolder(folder.resolve("data")).database();
        byte[] before = Files.readAllBytes(database);
        assertThat(doctor(folder).out()).containsPattern("OK +Database .* is up to date");
        assertThat(database).hasBinaryContent(before);
    }

    /** The refusals are the kernel's own, inside namespaces that last as long as the command. */
    @Test
    void aKernelThatRefusesNamespacesAndAReadOnlyFolderAreBothReported() throws IOException {
        TestBots.sandbox();
        Files.createDirectory(folder.resolve("data"));
        String confine =
                "echo 0 >/proc/sys/user/max_user_namespaces && mount -n -t tmpfs -o ro tmpfs data && exec \"$@\"";
        try (ServerProcess doctor = new ServerProcess(
                List.of("unshare", "--user", "--map-root-user", "--mount", "sh", "-c", confine, "confine"),
                folder,
                List.of("-XX:TieredStopAtLevel=1"),
                List.of("doctor", "--server.port=0"),
                Map.of())) {
            assertThat(doctor.awaitExit()).isEqualTo(1);
            assertThat(doctor.output())
                    .containsPattern("PROBLEM +Sandbox")
                    .contains("user.max_user_namespaces=")
                    .containsPattern("PROBLEM +Data folder .* cannot write")
                    .contains("chown -R");
        }
    }

    @Test
    void postgresqlIsCheckedAndNotMigrated() throws IOException {
        try (TestPostgres postgres = new TestPostgres()) {
            String url = postgres.settings("postgres").get(0);
            String user = postgres.settings("postgres").get(1);
            assertThat(doctor(folder, url, user).out()).containsPattern("OK +Database +PostgreSQL .* first start");
            // It divides by zero if there is a table.
            postgres.client(
                    "psql",
                    "-d",
                    "postgres",
                    "-c",
                    "SELECT 1 / (COUNT(*) = 0)::int FROM pg_tables WHERE schemaname = 'public'");

            assertProblem(doctor(folder, url + "2", user), "Database .* does not exist", "Make the database");
            assertProblem(doctor(folder, url, user + "2"), "Database", "database.user and password");
            postgres.client(
                    "psql", "-d", "postgres", "-c", "CREATE USER test2; REVOKE CREATE ON SCHEMA public FROM PUBLIC");
            assertProblem(doctor(folder, url, user + "2"), "Database .* make tables", "its owner");
            postgres.stop("fast");
            TestCommands.Run stopped = doctor(folder, url + "?password=sesame", user);
            assertProblem(stopped, "Database .* cannot be opened", "that PostgreSQL is running");
            assertThat(stopped.out()).doesNotContain("sesame");
        }
    }

    @Test
    void theInstructorsPageShowsTheChecksTheQueueAndTheWorkers() throws IOException {
        SlowBots.install(folder);
        try (TestPostgres postgres = new TestPostgres();
                Course course = Course.open(
                        folder, with(postgres, "--rectangularia.game-threads=0", "--rectangularia.sandbox=false"));
                ServerProcess worker = ServerProcess.run(
                        folder.resolve("worker"),
                        Map.of(),
                        with(postgres, "worker", "--rectangularia.game-threads=1"))) {
            worker.awaitOutput("taking games");
            Page page = browser.open(course.server().address() + "/account");
            page.fill("[name=name]", "instructor");
            page.fill("[name=password]", Course.PASSWORD);
            page.click("button.primary");
            page.click("nav a[href='/account']");
            page.getByText("Check the server").click();
            assertThat(page.locator("#diagnoses b"))
                    .hasText(new String[] {"Java", "Sandbox", "Python", "Data folder", "Database", "Port", "Games"});
            assertThat(page.locator("#diagnoses li").nth(1)).containsText("set rectangularia.sandbox to true");
            assertThat(page.locator("#processes tbody tr")).hasCount(2);
            assertThat(page.locator("#processes tbody th"))
                    .containsText(
                            new String[] {"this server", ":" + worker.process().pid()});
            assertThat(page.locator("#processes td:nth-child(2)")).hasText(new String[] {"0", "0"});

            Client instructor = course.instructor();
            instructor.awaitStatus("/api/games/" + instructor.startEndlessGame(), "RUNNING");
            instructor.startEndlessGame();
            instructor.startEndlessGame();
            page.getByText("Check again").click();
            assertThat(page.locator("#queue td")).hasText(new String[] {"2", "1", "0", "0"});
            assertThat(page.locator("#processes td:nth-child(2)")).hasText(new String[] {"0", "1"});
            Browser.assertAccessible(page);
        }
    }

    private static String[] with(TestPostgres postgres, String... first) {
        return Stream.concat(Stream.of(first), postgres.settings("postgres").stream())
                .toArray(String[]::new);
    }
}
