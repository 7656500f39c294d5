package rectangularia.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.process.Runtimes;
import rectangularia.testing.Needs;

class LauncherIT {
    private static final String JAR = "target/rectangularia.jar";

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>();

    private record Answer(int status, String printed) {}

    private Process start(String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(words));
        command.add(0, Runtimes.java().toString());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().putAll(variables);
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
    void jsonFromTheSecondJvmIsUtf8UnderAnotherLocale() throws IOException {
        Process localedef = new ProcessBuilder(
                        Needs.program("localedef").toString(),
                        "-i",
                        "de_DE",
                        "-f",
                        "ISO-8859-1",
                        folder + "/de_DE.ISO-8859-1")
                .start();
        Needs.that(localedef.onExit().join().exitValue() == 0, "the sources of locales");
        variables.putAll(Map.of("LOCPATH", folder.toString(), "LC_ALL", "de_DE.ISO-8859-1"));
        Path map = TestBots.write(
                folder.resolve("map"),
                "geography",
                "A,0,0\nB,100,0\nZürich,0,50",
                "infrastructure",
                "A,B",
                "transit",
                "A,B,5");

        Answer answer = run("-jar", JAR, "map", "check", map.toString(), "--json");

        assertThat(archives()).hasSize(1);
        // The warning on standard error is for the console, so it is not UTF-8.
        assertThat(answer.printed()).containsOnlyOnce("Zürich").contains("Z\uFFFDrich");
        assertThat(answer.printed().lines().filter(line -> line.startsWith("{")))
                .singleElement()
                .asString()
                .contains("Zürich");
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
