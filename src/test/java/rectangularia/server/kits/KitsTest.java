package rectangularia.server.kits;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestCommands.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.files.BotFiles;
import rectangularia.testing.Client;
import rectangularia.testing.Needs;
import rectangularia.testing.TestServer;

class KitsTest {
    private final Client site = TestServer.shared().client();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"java", "python"})
    void aKitIsWhatBotNewWritesAndUploadsAsItIs(String language) throws IOException {
        TestBots.sandbox();
        Needs.program("python3");
        byte[] kit = site.get("/downloads/" + language + "-kit.zip").expect(200).bytes();
        run("bot", "new", folder.resolve("mine"), "--language", language);
        if (language.equals("java")) {
            // The command knows of no server, so its kit is for the oldest Java that one may have.
            Path pom = folder.resolve("mine/pom.xml");
            assertThat(pom).content().contains("<java.release>17<");
            Files.writeString(
                    pom,
                    Files.readString(pom)
                            .replace("17", String.valueOf(Runtime.version().feature())));
        }

        try (ZipFile zip =
                new ZipFile(Files.write(folder.resolve("kit.zip"), kit).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                assertThat(folder.resolve("mine").resolve(entry.getName()))
                        .hasBinaryContent(zip.getInputStream(entry).readAllBytes());
            }
        }
        assertThat(site.upload("/api/bots", Map.of("name", language + "-kit", "file:kit.zip", kit))
                        .expect(201)
                        .json()
                        .get("verdict")
                        .asText())
                .isEqualTo("PASSED");
    }

    @Test
    void theJavaKitHasTheLibrarysSourcesAndJavadoc() throws IOException {
        run("bot", "new", folder);

        assertThat(entry("rectangularia-api-sources.jar", "rectangularia/auction/GameView.java"))
                .contains("class GameView");
        assertThat(entry("rectangularia-api-javadoc.jar", "rectangularia/auction/GameView.html"))
                .contains("leastLeadingBid");
    }

    @Test
    void theJavaKitsJarsAreNoPartOfWhatIsHandedIn() throws IOException {
        run("bot", "new", folder);

        // A zip has its files' names as plain text.
        assertThat(new String(BotFiles.read(folder).toZip(), StandardCharsets.ISO_8859_1))
                .contains("MyBot.java")
                .doesNotContain(".jar");
    }

    private String entry(String jar, String name) throws IOException {
        try (FileSystem entries =
                FileSystems.newFileSystem(folder.resolve("lib").resolve(jar))) {
            return Files.readString(entries.getPath(name));
        }
    }
}
