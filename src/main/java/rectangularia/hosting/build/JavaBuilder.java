package rectangularia.hosting.build;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.files.FileNames;
import rectangularia.hosting.files.Fingerprint;
import rectangularia.hosting.finding.ProgramLauncher;
import rectangularia.hosting.guest.BotMain;
import rectangularia.hosting.guest.Build;
import rectangularia.hosting.guest.BuildMain;
import rectangularia.hosting.guest.KeptClasses;
import rectangularia.hosting.guest.NewerJava;
import rectangularia.hosting.process.BotLimits;
import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.NoAnswerException;
import rectangularia.hosting.process.Runtimes;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.process.WorkFolder;
import rectangularia.support.BadInputException;
import rectangularia.support.Futures;
import rectangularia.support.TextDecoder;

/** Compiles Java bots, in the sandbox, and says how to start them. */
final class JavaBuilder {

    private static final List<String> FLAGS = List.of(
            "-XX:+UseSerialGC",
            "-Xms32m",
            // The optimising JIT compiler costs more than a short game does, so it is kept for very hot code.
            "-XX:Tier4InvocationThreshold=500000",
            "-XX:Tier4MinInvocationThreshold=100000",
            "-XX:Tier4CompileThreshold=1000000",
            "-XX:Tier4BackEdgeThreshold=1000000",
            "-XX:-UsePerfData",
            "-XX:-OmitStackTraceInFastThrow",
            // The JVM's own messages must not reach the protocol.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Xlog:all=warning:stderr",
            "-Dfile.encoding=UTF-8",
            "-Djava.awt.headless=true");

    private static final double BUILD_CPU_SECONDS = 20;
    private static final int MAX_SOURCE_BYTES = 8 << 20;
    private static final String CLASSES = "classes.jar";
    private static final String RESOURCES = "resources";
    private static final String MAIN = "main.txt";

    /** A copy of the 2018 simulator, or of JavaFX's Pair, that came along with a bot. */
    private static final Pattern PROVIDED =
            Pattern.compile("(?m)^[ \\t]*package\\s+(railway\\.sim(\\.utils)?|javafx\\.util)\\s*;");

    private final BotCache cache;
    private final Sandbox sandbox;

    JavaBuilder(BotCache cache, Sandbox sandbox) {
        this.cache = cache;
        this.sandbox = sandbox;
    }

    Launch build(BotFolder folder, Clutter clutter, WorkFolder work, @Nullable String main) throws IOException {
        Path library = GuestJar.in(cache);
        List<String> jars = clutter.ownFiles(".*\\.jar");
        Map<String, String> sources = sources(folder, clutter);
        Map<String, String> resources = ResourceRoots.of(clutter.ownFiles("(?!.*\\.(java|class|jar)$).*"), sources);
        byte[] request = request(sources, jars, main, NewerJava.inUse());
        Fingerprint fingerprint = new Fingerprint()
                .add(String.valueOf(library.getFileName()))
                .add(Runtime.version().toString())
                .add(request)
                .add(resources.toString());
        for (String file :
                Stream.concat(jars.stream(), resources.values().stream()).toList()) {
            fingerprint.add(folder.file(file));
        }
        Launch compiler = compiler(work, library, jars);
        FutureTask<Path> archiving = new FutureTask<>(() -> ClassArchive.in(cache, library));
        new Thread(archiving, "class-archive").start();
        Path built = cache.get("built-" + fingerprint.name(), at -> {
            save(compile(compiler, request), jars.isEmpty(), at);
            copyResources(folder, resources, Files.createDirectory(at.resolve(RESOURCES)));
        });
        // The folder is on the class path for its resources, and comes last because it may hold stale classes.
        List<String> own = Stream.of(List.of(built.resolve(RESOURCES).toString()), jars, List.of("."))
                .flatMap(List::stream)
                .toList();
        Path archive = Futures.resultOf(archiving);
        List<String> words = new ArrayList<>(ClassArchive.flags(archive));
        words.addAll(List.of(
                BotMain.class.getName(),
                Files.readString(built.resolve(MAIN)),
                built.resolve(CLASSES).toString()));
        return jvm(work, List.of(library, built, archive), classPath(library, own), words);
    }

    /** The compiler's errors for that version of Java. Empty if the bot compiles. */
    List<String> problems(BotFolder folder, Clutter clutter, @Nullable String main, int release) throws IOException {
        List<String> jars = clutter.ownFiles(".*\\.jar");
        Launch compiler = compiler(WorkFolder.copiedFrom(folder.path(), folder.path()), GuestJar.in(cache), jars);
        try {
            compile(compiler, request(sources(folder, clutter), jars, main, release));
            return List.of();
        } catch (BadInputException e) {
            return e.problems();
        }
    }

    private static byte[] request(Map<String, String> sources, List<String> jars, @Nullable String main, int release)
            throws IOException {
        return (new Build.Request(sources, jars, main, release).toLine() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static Launch compiler(WorkFolder work, Path library, List<String> jars) {
        return jvm(
                work,
                List.of(library),
                classPath(library, jars),
                List.of("-XX:TieredStopAtLevel=1", BuildMain.class.getName()));
    }

    private static String classPath(Path library, List<String> own) {
        return Stream.concat(Stream.of(library.toString()), own.stream())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void copyResources(BotFolder folder, Map<String, String> resources, Path root) throws IOException {
        for (Map.Entry<String, String> resource : resources.entrySet()) {
            Path copy = FileNames.resolve(root, resource.getKey());
            // If a file and a folder map to the same name, the first one copied wins.
            if (!Files.exists(copy)
                    && Stream.iterate(copy, Objects::nonNull, Path::getParent).noneMatch(Files::isRegularFile)) {
                Files.createDirectories(copy.resolveSibling(""));
                Files.copy(folder.file(resource.getValue()), copy);
            }
        }
    }

    private static Launch jvm(WorkFolder folder, List<Path> readable, String classPath, List<String> rest) {
        List<String> command = new ArrayList<>(List.of(Runtimes.java().toString()));
        command.addAll(List.of(ProgramLauncher.MODEST_JVM.split(" ", -1)));
        command.addAll(FLAGS);

        command.addAll(List.of("-cp", classPath));
        command.addAll(rest);
        return new Launch(FileNames.passable(command), folder, readable, Map.of());
    }

    private Build.Compiled compile(Launch compiler, byte[] request) throws IOException {
        BotLog log = new BotLog(null);
        byte[] line;
        try (Conversation conversation = new Conversation(compiler, sandbox, log, BotLimits.FLOOD_BYTES)) {
            line = conversation.exchange(BUILD_CPU_SECONDS).ask(request);
        } catch (NoAnswerException e) {
            String said = log.text().lines().findFirst().orElse(e.getMessage());
            throw new BadInputException("The compiler did not finish: " + (e.isLate() ? "it took too long." : said));
        }
        Build.Compiled result;
        try {
            result = Build.Compiled.from(new String(line, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new BadInputException("The compiler's answer could not be read: " + e.getMessage());
        }
        if (!result.problems().isEmpty()) {
            throw new BadInputException(result.problems());
        }
        return result;
    }

    /** @param complete whether these are all of the bot's classes */
    private static void save(Build.Compiled result, boolean complete, Path folder) throws IOException {
        String main = Objects.requireNonNull(result.main());
        writeJar(result.classes(), Files.createDirectory(folder).resolve(CLASSES));
        Optional<Map<String, byte[]>> restartable =
                complete ? Restarts.addTo(result.classes(), main) : Optional.empty();
        if (restartable.isPresent()) {
            writeJar(restartable.get(), folder.resolve(KeptClasses.JAR));
        }
        Files.writeString(folder.resolve(MAIN), main);
    }

    private static void writeJar(Map<String, byte[]> classes, Path jar) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        classes.forEach((name, bytes) -> entries.put(name.replace('.', '/') + ".class", HashCodes.addTo(bytes)));
        GuestJar.write(entries, jar);
    }

    private static Map<String, String> sources(BotFolder folder, Clutter clutter) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        long bytes = 0;
        for (String file : clutter.ownFiles(".*\\.java")) {
            bytes += Files.size(folder.file(file));
            if (bytes > MAX_SOURCE_BYTES) {
                throw new BadInputException(
                        "A bot's Java sources may be at most " + (MAX_SOURCE_BYTES >> 20) + " MiB.");
            }
            String text = TextDecoder.decode(Files.readAllBytes(folder.file(file)));
            if (!file.endsWith("module-info.java") && !PROVIDED.matcher(text).find()) {
                sources.put(file, text);
            }
        }
        return sources;
    }
}
