package rectangularia.benchmarks;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.h2.mvstore.MVStore;
import org.springframework.util.FileSystemUtils;

/**
 * Kills a small program that writes to H2, again and again, and counts the databases that it leaves torn or short of
 * what it reported. {@code scripts/bench kills server 2000} uses H2 as the server does, and {@code plain} as it comes.
 */
public final class KillsBenchmark {
    private static final int MAX_STEPS = 20;
    private static final String ENDED = "broken: the program ended or hung";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final String setUp;
    private final Path folder;
    private final Random random = new Random();
    private long reported;

    private KillsBenchmark(String setUp, Path folder) {
        this.setUp = setUp;
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        String setUp = args.length > 0 ? args[0] : "server";
        if (!List.of("server", "plain").contains(setUp)) {
            System.err.println("Usage: scripts/bench kills [server|plain] [KILLS]");
            System.exit(2);
        }
        int kills = args.length > 1 ? Integer.parseInt(args[1]) : 200;
        long began = System.nanoTime();
        int faults = new KillsBenchmark(setUp, Files.createTempDirectory("rectangularia-kills")).countFaults(kills);
        System.out.printf(
                Locale.ROOT,
                "%s: %d faults in %d kills, at %.0f kills a minute%n",
                setUp,
                faults,
                kills,
                kills * 60e9 / (System.nanoTime() - began));
        System.exit(faults == 0 ? 0 : 1);
    }

    private int countFaults(int kills) throws IOException, InterruptedException {
        int faults = 0;
        runAndKill("-XX:DumpLoadedClassList=" + folder.resolve("classes.txt"));
        archiveClasses();
        // Each run checks what the kill before it left.
        for (int kill = 1; kill <= kills; kill++) {
            Optional<String> fault = runAndKill();
            if (fault.isPresent()) {
                System.out.println("Kill " + kill + ", " + fault.get());
                faults++;
                FileSystemUtils.deleteRecursively(folder.resolve("data"));
                reported = 0;
                runAndKill();
            }
            if (kill % 100 == 0) {
                System.out.println(kill + " kills, " + faults + " faults");
            }
        }
        FileSystemUtils.deleteRecursively(folder);
        return faults;
    }

    /** Loading H2's classes would take most of each run. Only a jar at the head of the class path can be archived. */
    private void archiveClasses() throws IOException, InterruptedException {
        java("-Xshare:dump", "-XX:SharedClassListFile=" + folder.resolve("classes.txt"), archive(), "-cp", h2Jar())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    private String archive() {
        return "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
    }

    private static String h2Jar() {
        return Path.of(URI.create(MVStore.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
    }

    private static ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private Optional<String> runAndKill() throws IOException, InterruptedException {
        return runAndKill(archive());
    }

    private Optional<String> runAndKill(String option) throws IOException, InterruptedException {
        Process ledger = java(
                        option,
                        "-cp",
                        h2Jar() + File.pathSeparator + System.getProperty("java.class.path"),
                        Ledger.class.getName(),
                        setUp,
                        folder.resolve("data").toString(),
                        Long.toString(reported))
                .start();
        ledger.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .exceptionally(hung -> ledger.destroyForcibly());
        try (BufferedReader lines = ledger.inputReader()) {
            String line = lines.readLine();
            if (!Ledger.WHOLE.equals(line)) {
                return Optional.of(Objects.requireNonNullElse(line, ENDED));
            }
            long goal = reported + 1 + random.nextInt(MAX_STEPS);
            while (reported < goal) {
                line = lines.readLine();
                if (line == null || !line.startsWith(Ledger.SAVED)) {
                    return Optional.of(Objects.requireNonNullElse(line, ENDED));
                }
                reported = Long.parseLong(line.substring(Ledger.SAVED.length()));
            }
            // So that the kill falls anywhere in the next saves, and not always just after one.
            TimeUnit.MICROSECONDS.sleep(random.nextInt(30_000));
            return Optional.empty();
        } finally {
            ledger.destroyForcibly().waitFor();
        }
    }
}
