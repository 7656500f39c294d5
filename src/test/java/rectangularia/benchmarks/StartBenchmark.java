package rectangularia.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.FileSystemUtils;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.hosting.process.Runtimes;

/**
 * Times short commands from start to exit, beginning with an empty cache. The argument is another release's jar to time
 * in place of this one's.
 */
public final class StartBenchmark {
    private static final int RUNS = 11;

    private final String jar;
    private final Path folder;

    private StartBenchmark(String jar, Path folder) {
        this.jar = jar;
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args.length > 0 ? args[0] : "target/rectangularia.jar");
        Path folder = Files.createTempDirectory("start-benchmark");
        try {
            StartBenchmark commands = new StartBenchmark(jar.toAbsolutePath().toString(), folder);
            Path source = BotTemplate.JAVA.writeTo(folder.resolve("java"));
            BotTemplate.PYTHON.writeTo(folder.resolve("python"));
            String play = "play -m rectangularia -s 1 -p frugal ";
            commands.time("map check", "map check example", List.of());
            commands.time("play, built-in bots", play + "traffic", List.of());
            commands.time("play, the Java template", play + "java", List.of());
            commands.time("the same after an edit", play + "java", List.of(source));
            commands.time("play, the Python template", play + "python", List.of());
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void time(String what, String words, List<Path> edited) throws IOException {
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (Path source : edited) {
                Files.writeString(source, "\n", StandardOpenOption.APPEND);
            }
            millis[run] = Served.millis(() -> run(words));
        }
        Served.report(what, millis);
    }

    private void run(String words) {
        List<String> command = new ArrayList<>(List.of(Runtimes.java().toString(), "-jar", jar));
        command.addAll(List.of(words.split(" ", -1)));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(Redirect.DISCARD);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        try {
            Process process = builder.start();
            String notes = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0 || notes.contains("foul")) {
                throw new IllegalStateException(notes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
