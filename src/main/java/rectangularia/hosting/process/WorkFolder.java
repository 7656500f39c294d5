package rectangularia.hosting.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The folder that a program starts in.
 *
 * @param original where the bot's files came from; links in the folder may point there
 * @param bytes the room that a copy takes
 * @param inPlace whether the program writes to the folder itself, as a build does. Otherwise it gets a copy
 */
public record WorkFolder(Path path, Path original, long bytes, boolean inPlace, MissingLinks missingLinks) {
    private static final int MOST_NEIGHBOURS = 100;

    public static WorkFolder copiedFrom(Path path, Path original) {
        return new WorkFolder(path, original, FolderSize.upTo(Long.MAX_VALUE, path), false, MissingLinks.of(path));
    }

    public static WorkFolder inPlace(Path path, Path original) {
        return new WorkFolder(path, original, 0, true, MissingLinks.of(path));
    }

    /** Without the sandbox a bot may reach for ../common, so the copy gets links to the original's neighbours. */
    Path copyInto(Path parent) throws IOException {
        Path copy = Files.createDirectories(parent)
                .resolve(Objects.requireNonNullElse(original.getFileName(), Path.of("bot")));
        copyTree(path, copy);
        File[] neighbours = original.resolveSibling("").toFile().listFiles();
        if (neighbours != null && neighbours.length <= MOST_NEIGHBOURS) {
            for (File neighbour : neighbours) {
                link(neighbour.toPath(), parent.resolve(neighbour.getName()));
            }
        }
        return copy;
    }

    /** The folder to resolve a relative path against: this one, or the original for what exists only there. */
    public Path rootOf(String relative) {
        return relative.startsWith("../") || isAmong(missingLinks.all(), relative) ? original : path;
    }

    /** Turns a command's word into a path in the original folder, if it names something that the copy lacks. */
    String argumentFor(String word) {
        return isAmong(missingLinks.installed(), word) ? new File(original.toFile(), word).getPath() : word;
    }

    private boolean isAmong(List<String> missing, String relative) {
        String plain = (relative.startsWith("./") ? relative.substring(2) : relative) + "/";
        return missing.stream().anyMatch(each -> plain.startsWith(each + "/"))
                && !new File(path.toFile(), relative).exists();
    }

    /** False if the user or the disk cannot have symbolic links. */
    public static boolean link(Path from, Path to) {
        if (!Platform.current().allowsLinks()) {
            return false;
        }
        try {
            Files.createSymbolicLink(to, from);
            return true;
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }

    private static void copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> all = Files.walk(from)) {
            for (Path each : all.toList()) {
                Files.copy(each, to.resolve(from.relativize(each)), LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
