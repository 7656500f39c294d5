package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.sandbox;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.process.Sandbox;
import rectangularia.testing.Needs;

public class BuildLineTest {
    public static final String CPP = """
            #include <iostream>
            #include <string>
            int main() {
                std::string line;
                std::getline(std::cin, line);
                std::cout << R"({"type":"ready"})" << std::endl;
                while (std::getline(std::cin, line)) {
                    std::cerr << "hello from C++\\n";
                    if (line.find("\\"turn\\"") != std::string::npos) std::cout << R"({"type":"pass"})" << std::endl;
                }
            }""";

    @TempDir
    Path folder;

    @Test
    void aCppBotGoesFromSourceToAGameThoughItsAuthorsOwnBuildCameAlong() throws IOException {
        Needs.program("g++");
        Needs.program("make");
        write(
                folder,
                "bot.yml",
                "build: [make]",
                "bot.cpp",
                CPP,
                "Makefile",
                "bot: bot.cpp\r\n\tg++ -o bot bot.cpp\r\n");
        Files.write(
                folder.resolve("bot"),
                ByteBuffer.allocate(32).putInt(0xCFFAEDFE).array());

        HostedBot bot = load(folder, sandbox());
        Played game = play(bot, limit(10));

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).contains("hello from C++");
        assertThat(bot.built().output()).isEqualTo("g++ -o bot bot.cpp");
        assertThat(folder.resolve("bot")).hasSize(32);
    }

    @Test
    void aBuildRunsOnceForEachVersion() {
        write(folder, "bot.yml", "build: [sh, -c, 'date +%N']", "bot.py", python("pass"));
        String first = load(folder).built().output();

        assertThat(load(folder).built().output()).isNotEmpty().isEqualTo(first);
        assertThat(load(write(folder, "more.txt", "")).built().output()).isNotEqualTo(first);
    }

    @Test
    void aBuildIsConfinedAndItsFailureComesWithItsOutput() {
        Path outside = write(folder, "secret", "").resolve("secret");
        Path bot = write(
                folder.resolve("bot"),
                "bot.yml",
                "build: [sh, make.sh]",
                "make.sh",
                "echo first; cat " + outside + " || exit 7");
        Sandbox sandbox = sandbox();

        assertThatThrownBy(() -> load(bot, sandbox))
                .hasMessageContainingAll("(sh make.sh) failed: it exited with status 7", "first\ncat:");
    }

    @Test
    void aBuildThatFillsItsFolderIsStopped() {
        write(folder, "bot.yml", "build: [sh, -c, 'for f in a b c; do truncate -s 100M $f; done; sleep 20']");

        assertThatThrownBy(() -> load(folder)).hasMessageContaining("more than 256 MiB of files");
    }
}
