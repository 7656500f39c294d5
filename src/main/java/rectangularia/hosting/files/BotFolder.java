package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import rectangularia.support.BadInputException;

/** A bot's folder on disk. Symbolic links are not among its files, and installed Python packages are not looked into. */
public record BotFolder(Path path, List<String> files, List<String> folders) implements FileTree {
    private static final int MAX_FILES = 100_000;

    public static BotFolder at(Path folder) throws IOException {
        Path root = folder.toRealPath();
        SortedSet<String> files = new TreeSet<>();
        SortedSet<String> folders = new TreeSet<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                if (FileTree.isLitter(name(inner)) || isInEnvironment(inner)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                if (!inner.equals(root)) {
                    folders.add(name(inner));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !FileTree.isLitter(name(file))) {
                    files.add(usable(name(file)));
                }
                if (files.size() > MAX_FILES) {
                    throw new BadInputException("The folder holds too many files to be a bot.");
                }
                return FileVisitResult.CONTINUE;
            }

            private boolean isInEnvironment(Path inner) {
                return !inner.equals(root) && inner.endsWith("lib") && Files.exists(inner.resolveSibling("pyvenv.cfg"));
            }

            /** Java can list a name that is not valid UTF-8, but cannot open the file by it. */
            private String usable(String name) {
                if (!FileNames.isReadable(name)) {
                    throw new BadInputException("The file name \"" + name
                            + "\" is not in UTF-8. Rename the file, or hand in the zip that it came from.");
                }
                return name;
            }

            private String name(Path file) {
                return FileNames.within(root, file);
            }
        });
        return new BotFolder(root, List.copyOf(files), List.copyOf(folders));
    }

    public Path file(String name) {
        return FileNames.resolve(path, name);
    }

    @Override
    public long size(String file) {
        try {
            return Files.size(file(file));
        } catch (IOException gone) {
            return 0;
        }
    }

    @Override
    public boolean isExecutable(String file) {
        return Files.isExecutable(file(file));
    }

    @Override
    public InputStream open(String file) throws IOException {
        return Files.newInputStream(file(file));
    }

    public String version() throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        for (String file : files) {
            fingerprint.add(file).add(file(file));
        }
        return fingerprint.name();
    }
}
