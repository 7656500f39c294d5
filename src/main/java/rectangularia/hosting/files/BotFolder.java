package rectangularia.hosting.files;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import rectangularia.support.BadInputException;

/**
 * A bot's folder on disk.
 *
 * @param files relative, with slashes, in order; without hidden files, symbolic links and tools' litter
 */
public record BotFolder(Path path, List<String> files) {
    private static final int MAX_FILES = 100_000;

    public static BotFolder at(Path folder) throws IOException {
        Path root = folder.toRealPath();
        SortedSet<String> files = new TreeSet<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return isLitter(name(inner)) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !isLitter(name(file))) {
                    files.add(usable(name(file)));
                }
                if (files.size() > MAX_FILES) {
                    throw new BadInputException("The folder holds too many files to be a bot.");
                }
                return FileVisitResult.CONTINUE;
            }

            /** Under a locale such as C, Java can list a name with an accent but not open it again. */
            private String usable(String name) {
                if (name.indexOf('\uFFFD') >= 0) {
                    throw new BadInputException("The file name \"" + name
                            + "\" cannot be read in this locale. Rename the" + " file, or set LANG=C.UTF-8.");
                }
                return name;
            }

            private String name(Path file) {
                return root.relativize(file)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/");
            }
        });
        return new BotFolder(root, List.copyOf(files));
    }

    static boolean isLitter(String file) {
        String steps = "/" + file + "/";
        return steps.contains("/.") || steps.contains("/__MACOSX/") || steps.contains("/__pycache__/");
    }

    /** Leaves out what a build tool made, and tests. */
    public List<String> endingIn(String suffix) {
        return files.stream()
                .filter(file -> file.endsWith(suffix) && !file.matches("(target|build|out|test|src/test)/.*"))
                .toList();
    }

    boolean isExecutable(String file) {
        return Files.isExecutable(path.resolve(file));
    }

    public String version() throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        for (String file : files) {
            fingerprint.add(file).add(path.resolve(file));
        }
        return fingerprint.name();
    }
}
