package rectangularia.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs beyond a JDK. Without it the test is skipped, except under CI=true, where it fails. */
public final class Needs {
    private Needs() {}

    public static void that(boolean present, String what) {
        if ("true".equals(System.getenv("CI"))) {
            Assertions.assertTrue(present, () -> "Nothing is skipped under CI=true, and this needs " + what);
        }
        Assumptions.assumeTrue(present, () -> "needs " + what);
    }

    /** The first of these programs that is on the PATH. */
    public static Path program(String... names) {
        Optional<Path> found = Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), names[0]);
        return found.orElseThrow();
    }
}
