package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.ZipNamesTest.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.Main;
import rectangularia.hosting.process.Runtimes;

class PosixLocaleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void namesWithAccentsPlay(boolean sandboxed) throws IOException, InterruptedException {
        TestBots.sandboxIf(sandboxed);
        String source = java("getClass().getResource(\"/données/été.txt\").toString(); System.out.println(\"one\");")
                .replace("MyBot", "Stratégie");
        Files.write(
                folder.resolve("a.zip"),
                zip("IBM850", Map.of("Stratégie.java", source, "src/main/resources/données/été.txt", "")));
        Files.write(
                folder.resolve("b.zip"),
                zip(
                        "IBM437",
                        Map.of(
                                "bot.yml",
                                "run: [./début]",
                                "début",
                                "#!/bin/sh\npython3 stratégie.py",
                                "stratégie.py",
                                HandIns.script("import été.idée"),
                                "été/idée.py",
                                "")));
        List<String> command = new ArrayList<>(List.of(
                Runtimes.java().toString(), "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("play", "-m", "example", "-t", "10", "--log", "-p"));
        command.addAll(List.of(folder + "/a.zip", folder + "/b.zip", "--save", folder + "/game.jsonl"));
        command.addAll(sandboxed ? List.of() : List.of("--no-sandbox"));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "POSIX");

        Process game = builder.start();
        String output = new String(game.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(game.waitFor()).as(output).isZero();
        assertThat(output).contains("one", "hello");
        assertThat(folder.resolve("game.jsonl")).content().as(output).doesNotContain("\"foul\"");
    }
}
