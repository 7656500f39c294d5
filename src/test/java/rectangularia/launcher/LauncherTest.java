package rectangularia.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.hosting.TestBots;

class LauncherTest {
    @TempDir
    Path folder;

    private UnpackedProgram unpack(String code) throws IOException {
        byte[] jar = TestBots.zip(Map.of(
                "BOOT-INF/classes/Main.class", code,
                "BOOT-INF/lib/novel-1.0.jar", "",
                "BOOT-INF/lib/spring-core-6.jar", ""));
        return UnpackedProgram.of(Files.write(folder.resolve("program.jar"), jar), folder.resolve("cache"));
    }

    @ParameterizedTest
    @CsvSource({
        "map check example, true",
        "play -m Zürich -p a@share=0.6 b, true",
        "serve, false",
        "--server.port=0, false",
        "play --gui, false",
        "verify /dev/fd/63, false",
        "map check a\"b, false"
    })
    void onlyWhatNeedsNoServerAndSurvivesTheWayGoesToAnotherJvm(String words, boolean passedOn) {
        assertThat(Launcher.canPassOn(words.split(" ", -1))).isEqualTo(passedOn);
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, UTF-8, UTF-8, play, false",
        "Mac OS X, UTF-8, UTF-8, Zürich, true",
        "Mac OS X, US-ASCII, UTF-8, play, true",
        "Mac OS X, US-ASCII, UTF-8, Zürich, false",
        "Linux, UTF-8, ISO-8859-1, Zürich, false"
    })
    void windowsAndWordsThatAnEncodingWouldChangeStayInTheFirstJvm(
            String system, String ofFiles, String ofNames, String words, boolean passedOn) {
        Properties jvm = new Properties();
        jvm.putAll(Map.of("os.name", system, "file.encoding", ofFiles, "sun.jnu.encoding", ofNames));

        assertThat(Launcher.suits(jvm, words)).isEqualTo(passedOn);
    }

    @Test
    void aChangedJarOfTheSameNameAndSizeIsUnpackedAnew() throws IOException {
        UnpackedProgram first = unpack("one");
        assertThat(unpack("one")).isEqualTo(first);

        UnpackedProgram second = unpack("two");

        Path own = second.folder().resolve("classes.jar");
        assertThat(second.classPath())
                .isEqualTo(own + File.pathSeparator + second.folder().resolve("novel-1.0.jar"));
        try (ZipFile jar = new ZipFile(own.toFile())) {
            assertThat(jar.getInputStream(jar.getEntry("Main.class")))
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo("two");
        }
    }

    @Test
    void anEntryThatHasLostAJarIsNotUsed() throws IOException {
        Files.delete(unpack("one").folder().resolve("novel-1.0.jar"));

        assertThatIOException().isThrownBy(() -> unpack("one"));
    }

    @Test
    void commandsThatHostABotShareAnArchive() {
        String path = folder.toString();

        assertThat(CommandJvm.kindOf(List.of("play", "-m", "hub", "-p", "frugal", path)))
                .isEqualTo(CommandJvm.kindOf(List.of("bot", "check", path, "--json")))
                .isNotEqualTo(CommandJvm.kindOf(List.of("play", "-m", path, "-p", "frugal", "tycoon")));
    }
}
