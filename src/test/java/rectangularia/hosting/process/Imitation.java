package rectangularia.hosting.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rectangularia.Main;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Needs;
import rectangularia.testing.TestCommands.Run;

/** Runs commands in a JVM of their own that takes another system's path, among stand-ins for that system's programs. */
final class Imitation {
    /** Prints as macOS's does for `ps -o pid= -o time= -p IDS`. */
    private static final String PS = """
            #!/bin/sh
            [ "$1 $2 $3 $4 $5" = "-o pid= -o time= -p" ] || exit 1
            for id in $(IFS=,; echo $6); do
              read -r stat < /proc/$id/stat || continue
              set -- ${stat##*) }
              t=$((${12} + ${13}))
              printf '%5d %3d:%02d.%02d\\n' $id $((t / 6000)) $((t / 100 % 60)) $((t % 100))
            done
            """;

    enum Imitated {
        /** For a user who may make no symbolic links. */
        WINDOWS,
        /** With no developer tools. */
        MACOS,
        /** Under the locale POSIX, with a cache on a disk that has no symbolic links. */
        LINUX
    }

    private final Imitated system;
    private final Path root;

    Imitation(Imitated system, Path root) {
        this.system = system;
        this.root = root;
        if (system == Imitated.MACOS) {
            install("bin/ps", PS);
            install("usr/bin/xcode-select", "#!/bin/sh\nexit 2");
            for (String stub : List.of("python3", "make")) {
                install("usr/bin/" + stub, "#!/bin/sh\necho dialog >> " + log() + "; exit 1");
            }
        }
    }

    /** Puts a real program on the PATH, behind any stub, under a name that it has on that system. */
    Imitation with(String name) {
        Path program = real(name);
        install(
                "opt/bin/" + name + (system == Imitated.WINDOWS && !name.equals("python3") ? ".exe" : ""),
                "#!/bin/sh\necho " + name + " >> " + log() + "; exec " + program + " \"$@\"");
        return this;
    }

    /** Not a version manager's shim, which would need the real PATH. */
    static Path real(String name) {
        Needs.program(name);
        return Runtimes.find(name).orElseThrow();
    }

    private void install(String file, String script) {
        TestBots.write(root, file, script).resolve(file).toFile().setExecutable(true);
    }

    private Path log() {
        return root.resolve("started.txt");
    }

    /** The stand-ins that have been run, with "dialog" for a stub. */
    List<String> started() throws IOException {
        return Files.exists(log()) ? Files.readAllLines(log()) : List.of();
    }

    Path cache() {
        return root.resolve("cache");
    }

    Run run(Object... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(Runtimes.java().toString(), "-XX:TieredStopAtLevel=1"));
        command.add("-Dfile.encoding=" + (system == Imitated.WINDOWS ? "windows-1252" : "US-ASCII"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Imitation.class.getName()));
        Stream.concat(Stream.of(system, root), Stream.of(words)).forEach(word -> command.add(String.valueOf(word)));
        Path errors = Files.createDirectories(root).resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().put("XDG_CACHE_HOME", cache().toString());
        builder.environment().put("ComSpec", "cmd.exe");
        builder.environment().put("PASSWORD", "secret");
        builder.environment().put("LC_ALL", system == Imitated.LINUX ? "POSIX" : "C.UTF-8");
        if (system != Imitated.LINUX) {
            builder.environment().put("PATH", root.resolve("usr/bin") + ":" + root.resolve("opt/bin"));
        }
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.onExit().join().exitValue();
        return new Run(status, out, Files.readString(errors, StandardCharsets.ISO_8859_1));
    }

    public static void main(String[] args) {
        CurrentPlatform.imitate(
                switch (Imitated.valueOf(args[0])) {
                    case MACOS -> new MacPlatform(Path.of(args[1]));
                    case WINDOWS ->
                        new WindowsPlatform() {
                            @Override
                            public synchronized boolean allowsLinks() {
                                return false;
                            }
                        };
                    case LINUX ->
                        new UnixPlatform(true) {
                            @Override
                            public boolean allowsLinks() {
                                return false;
                            }
                        };
                });
        Main.main(Stream.of(args).skip(2).toArray(String[]::new));
    }
}
