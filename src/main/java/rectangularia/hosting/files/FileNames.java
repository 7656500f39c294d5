package rectangularia.hosting.files;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names with accents under a locale such as POSIX, which services and containers often have. Java then takes only ASCII
 * in paths and commands, while bots run with UTF-8, so such names are passed as bytes, through a URI or the shell.
 */
public final class FileNames {
    private static final boolean UNIX = File.separatorChar == '/';
    private static final char UNREADABLE = '\uFFFD';

    private FileNames() {}

    /** @param path with slashes */
    public static Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            if (!UNIX || path.indexOf('\0') >= 0) {
                throw e;
            }
            Path resolved = path.startsWith("/") ? Path.of("/") : folder;
            for (String name : path.split("/", -1)) {
                String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
                resolved = name.isEmpty()
                        ? resolved
                        : resolved.resolve(
                                Path.of(URI.create("file:///" + escaped)).getFileName());
            }
            return resolved;
        }
    }

    /** The inverse of {@link #resolve}. */
    public static String within(Path folder, Path file) {
        Path relative = folder.relativize(file);
        String path = relative.toString().replace(File.separatorChar, '/');
        if (!UNIX || isReadable(path)) {
            return path;
        }
        List<String> names = List.of(file.toUri().getPath().split("/+", 0));
        return String.join("/", names.subList(names.size() - relative.getNameCount(), names.size()));
    }

    /** Avoids {@code toFile()}, which would garble a name that the locale cannot encode. */
    public static void makeExecutable(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view != null) {
            Set<PosixFilePermission> permissions = view.readAttributes().permissions();
            if (permissions.add(PosixFilePermission.OWNER_EXECUTE)) {
                view.setPermissions(permissions);
            }
        }
    }

    static boolean isReadable(String name) {
        return name.indexOf(UNREADABLE) < 0;
    }

    /** Wraps the command in a shell if Java would otherwise turn some of its characters into question marks. */
    public static List<String> passable(List<String> command) {
        if (!UNIX || command.stream().allMatch(FileNames::isPassable)) {
            return command;
        }
        StringBuilder script = new StringBuilder("exec");
        List<String> words = new ArrayList<>();
        for (String word : command) {
            boolean plain = isPassable(word);
            words.add(plain ? word : inOctal(word));
            script.append((plain ? " \"${%s}\"" : " \"$(printf %%b \"${%s}\")\"").formatted(words.size()));
        }
        return Stream.concat(Stream.of("/bin/sh", "-c", script.toString(), "sh"), words.stream())
                .toList();
    }

    /** Inserts an ASCII word after the program's name, also in a command that {@link #passable} has wrapped. */
    public static List<String> withFirstArgument(List<String> command, String word) {
        List<String> changed = new ArrayList<>(command);
        if (!command.get(0).equals("/bin/sh")) {
            changed.add(1, word);
            return changed;
        }
        String script = command.get(2);
        int afterProgram = script.indexOf(' ', script.indexOf("${1}"));
        String last = " \"${" + (command.size() - 3) + "}\"";
        changed.set(2, script.substring(0, afterProgram) + last + script.substring(afterProgram));
        changed.add(word);
        return changed;
    }

    /** Java 17 encodes a command in the default charset, and later versions as they do a path. */
    private static boolean isPassable(String word) {
        try {
            return Charset.defaultCharset().newEncoder().canEncode(Path.of(word).toString());
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static String inOctal(String word) {
        return new String(word.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
                .chars()
                .mapToObj(each -> "\\0" + Integer.toOctalString(each))
                .collect(Collectors.joining());
    }
}
