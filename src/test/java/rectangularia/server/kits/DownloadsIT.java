package rectangularia.server.kits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.process.Runtimes;
import rectangularia.testing.Needs;

/** Runs what a student downloads, in a folder with nothing else of ours. */
class DownloadsIT {
    @TempDir
    Path folder;

    @Test
    void thePackagedJarWritesAKitThatMavenTestsWithNoWarningOfOurs() throws IOException {
        OwnJar.write(List.of(Path.of("target/rectangularia.jar")), folder.resolve(OwnJar.NAME));
        runJar("bot", "new", "mine");

        assertThat(run(Needs.program("mvn").toString(), "-B", "-f", "mine/pom.xml", "test"))
                .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0")
                .doesNotContain("WARNING");
        assertThat(folder.resolve("mine/target/classes/MyBot.class")).exists();

        Matcher example = Pattern.compile("(?s)```java\\R(import [^`]*class Tune.*?)```")
                .matcher(Files.readString(Path.of("docs/bot-reference.md")));
        assertThat(example.find()).isTrue();
        Files.writeString(folder.resolve("Tune.java"), example.group(1));
        String classPath = "mine/target/classes" + File.pathSeparator + "mine/lib/rectangularia-api.jar";
        assertThat(run(Runtimes.java().toString(), "-cp", classPath, "Tune.java"))
                .containsPattern("It won \\d+ of 10");
    }

    /** As under mvn spring-boot:run. Playwright is left out only because it is large. */
    @Test
    void aServerThatRunsFromClassesMakesAJarThatPlays() throws IOException {
        List<Path> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("playwright"))
                .map(Path::of)
                .toList();
        OwnJar.write(classPath, folder.resolve(OwnJar.NAME));
        runJar("bot", "new", "mine");

        assertThat(runJar("play", "-m", "example", "-p", "mine", "frugal", "-s", "1", "--log"))
                .contains("mine| I bid");
    }

    private String runJar(String... args) throws IOException {
        return run(Stream.concat(Stream.of(Runtimes.java().toString(), "-jar", OwnJar.NAME), Stream.of(args))
                .toArray(String[]::new));
    }

    private String run(String... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }
}
