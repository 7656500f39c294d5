package rectangularia.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.process.Runtimes;

class LauncherIT {
    private static final String JAR = "target/rectangularia.jar";

    @TempDir
    Path folder;

    private record Answer(int status, String printed) {}

    private Process start(String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(words));
        command.add(0, Runtimes.java().toString());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        return builder.start();
    }

    private Answer run(String... words) throws IOException {
        Process process = start(words);
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Answer(process.onExit().join().exitValue(), printed);
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }

    @Test
    void aCommandAnswersAlikeWithAnArchiveWithoutOneAndWithABrokenOne() throws IOException {
        Answer inOneJvm = run("-Xmx200m", "-jar", JAR, "map", "check", "example");
        assertThat(inOneJvm.printed()).contains("Ten-year revenue");
        assertThat(folder).isEmptyDirectory();

        assertThat(run("-jar", JAR, "map", "check", "nowhere").status()).isEqualTo(2);
        assertThat(archives()).isEmpty();

        assertThat(run("-jar", JAR, "map", "check", "example")).isEqualTo(inOneJvm);
        Path archive = archives().get(0);
        assertThat(archive).isNotEmptyFile();
        assertThat(run("-jar", JAR, "map", "check", "example")).isEqualTo(inOneJvm);

        Files.delete(archive);
        Files.writeString(archive, "no archive");
        assertThat(run("-jar", JAR, "map", "check", "example")).isEqualTo(inOneJvm);
    }

    @Test
    void aCommandNeedsNoCache() throws IOException {
        Files.writeString(folder.resolve("cache"), "a file is in the way");

        assertThat(run("-jar", JAR, "map", "check", "example").printed()).contains("Ten-year revenue");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nothingOutlivesTheLauncher(boolean killed) throws IOException {
        Path bot = TestBots.write(folder.resolve("late"), "bot.py", TestBots.python("log('settled'); time.sleep(90)"));
        Process launcher = start("-jar", JAR, "play", "-m", "example", "-t", "0", "--log", "-p", "" + bot, "frugal");
        List<ProcessHandle> family;
        try {
            assertThat(launcher.inputReader().lines().anyMatch(line -> line.endsWith("settled")))
                    .isTrue();
            family = launcher.descendants().toList();
        } finally {
            if (killed) {
                launcher.destroyForcibly();
            } else {
                launcher.destroy();
            }
        }

        assertThat(family).hasSizeGreaterThan(1);
        // A killed process has no command, also while nobody has reaped it.
        await().atMost(Duration.ofSeconds(30))
                .until(() ->
                        family.stream().allMatch(each -> each.info().command().isEmpty()));
    }
}
