package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.hosting.process.Runtimes;

class PackagedBotsIT {
    @TempDir
    Path folder;

    private String runJar(String... args) throws IOException {
        String jar = Path.of("target/rectangularia.jar").toAbsolutePath().toString();
        List<String> command = new ArrayList<>(List.of(Runtimes.java().toString(), "-jar", jar));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("a cache").toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    @Test
    void twoCommandsLeadFromAnEmptyFolderToAGame() throws IOException {
        runJar("bot", "new", "mine");
        assertThat(runJar("play", "-m", "example", "-p", "mine", "frugal", "-s", "1", "--log"))
                .contains("mine| I bid")
                .doesNotContain("foul");
    }

    @Test
    void aBotCompilesAgainstTheLibraryJarAloneWithNoWarning() throws IOException {
        String source = BotTemplate.JAVA.writeTo(folder).toString();
        String old = TestBots.write(folder, "Old.java", "abstract class Old implements railway.sim.Player {}")
                .resolve("Old.java")
                .toString();
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, "-Xlint:all", "-cp", "target/rectangularia-library.jar", source, old);
        assertThat(said.toString(StandardCharsets.UTF_8)).isEmpty();
        assertThat(status).isZero();
    }
}
