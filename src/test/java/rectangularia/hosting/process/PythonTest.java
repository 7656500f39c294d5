package rectangularia.hosting.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Needs;

class PythonTest {
    @Test
    void theFirstCommandThatReallyRunsPythonIsTaken(@TempDir Path folder) throws IOException {
        Path real = Needs.program("python3");
        Path storeStub = Files.writeString(folder.resolve("python"), "echo 'Python was not found'; exit 49");
        Path launcher = Files.writeString(folder.resolve("py"), "shift; exec " + real + " \"$@\"");
        List<List<String>> commands = List.of(
                List.of("no-such-python3"),
                List.of("sh", storeStub.toString()),
                List.of("sh", launcher.toString(), "-3"));

        assertThat(Python.firstThatRuns(commands)).isPresent().isEqualTo(Python.installed());
        assertThat(Python.firstThatRuns(commands.subList(0, 2))).isEmpty();
    }
}
