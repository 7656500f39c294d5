package rectangularia.hosting.build;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.Fingerprint;
import rectangularia.hosting.guest.ClassArchiveRun;
import rectangularia.hosting.process.Exits;
import rectangularia.hosting.process.Runtimes;

/** A class data sharing archive of the classes that every Java bot's process loads. It halves their start-up time. */
final class ClassArchive {
    private static final String FILE = "classes.jsa";
    private static final int PATIENCE_SECONDS = 120;

    private ClassArchive() {}

    /** The archive's folder. It is empty if this JVM cannot make one, and bots then start without. */
    static Path in(BotCache cache, Path library) throws IOException {
        String name = new Fingerprint()
                .add(library + " " + Files.getLastModifiedTime(library))
                .add(Runtimes.java() + " " + Runtime.version())
                .name();
        return cache.get("archive-" + name, folder -> make(Files.createDirectory(folder), library));
    }

    static List<String> flags(Path folder) {
        Path archive = folder.resolve(FILE);
        return Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off:stderr") : List.of();
    }

    /** Only this product's own code runs, so it needs no sandbox. */
    private static void make(Path folder, Path library) throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        ProcessBuilder builder = new ProcessBuilder(
                        Runtimes.java().toString(),
                        "-XX:ArchiveClassesAtExit=" + folder.resolve(FILE),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx768m",
                        "-cp",
                        library.toString(),
                        ClassArchiveRun.class.getName())
                .directory(empty.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
        builder.environment().put("TMPDIR", empty.toString());
        Process process = builder.start();
        if (!Exits.succeeds(process, PATIENCE_SECONDS)) {
            Files.deleteIfExists(folder.resolve(FILE));
        }
    }
}
