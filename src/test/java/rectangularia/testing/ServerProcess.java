package rectangularia.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar as a process of its own, started in a folder outside the checkout. Closing it is kill -9. */
public final class ServerProcess implements AutoCloseable {
    private static final Path JAR = Path.of("target", "rectangularia.jar").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path output;

    public ServerProcess(Path folder, List<String> javaOptions, List<String> arguments, Map<String, String> variables) {
        this(List.of(), folder, javaOptions, arguments, variables);
    }

    /** @param wrapper a command that runs Java in its turn */
    public ServerProcess(
            List<String> wrapper,
            Path folder,
            List<String> javaOptions,
            List<String> arguments,
            Map<String, String> variables) {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(arguments);
        try {
            output = Files.createTempFile(Files.createDirectories(folder), "output", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().putAll(variables);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs any command, with a JVM that starts quickly. */
    public static ServerProcess run(Path folder, Map<String, String> variables, String... arguments) {
        return new ServerProcess(folder, List.of("-XX:TieredStopAtLevel=1"), List.of(arguments), variables);
    }

    /** With no command, since the server is the default. */
    public static ServerProcess serve(Path folder, String... settings) {
        return run(folder, Map.of(), TestServer.flags(folder, settings).toArray(String[]::new));
    }

    /** Waits until the server has printed its address. */
    public Client client() {
        return new Client(awaitOutput("http://[\\w.]+:\\d+"));
    }

    /** Gives the first match of the pattern. */
    public String awaitOutput(String pattern) {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive()
                        || Pattern.compile(pattern).matcher(output()).find());
        Matcher match = Pattern.compile(pattern).matcher(output());
        if (!match.find()) {
            throw new AssertionError("The process ended with: " + output());
        }
        return match.group();
    }

    public int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    public String output() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Process process() {
        return process;
    }

    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        kill();
    }
}
