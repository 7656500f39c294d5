package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;

/** Picks from a folder or a zip the files that make up a version of a bot. */
final class HandIn {
    private static final int LARGEST_NAMED = 3;
    private static final Pattern BUILD_LINE = Pattern.compile("(?m)^build:\\s*[\\[-]");

    private final FileTree tree;
    private final Clutter clutter;

    /** What bot.yml says. A folder or a jar that it names is needed, whatever it looks like. */
    private final String settings;

    HandIn(FileTree tree) {
        this.tree = tree;
        clutter = new Clutter(tree);
        settings = tree.files().stream()
                .filter(file -> BotSettings.NAMES.contains(FileTree.nameOf(file)))
                .min(Comparator.comparingInt(String::length))
                .map(tree::text)
                .orElse("");
    }

    /** Tests and tools' output are kept while there is room, since a start script may use them. */
    BotFiles select() throws IOException {
        List<String> files = without(tree.files(), file -> clutter.isEnvironment(file) || clutter.isProductJar(file));
        if (!fit(files)) {
            files = without(files, file -> clutter.isToolOutput(file) || clutter.isTest(file));
        }
        if (!fit(files)) {
            throw tooLarge(files);
        }
        BotFiles bot = new BotFiles();
        for (String file : files) {
            try (InputStream in = tree.open(file)) {
                bot.add(file, in, tree.isExecutable(file));
            }
        }
        SortedSet<String> paths = new TreeSet<>(tree.files());
        paths.addAll(tree.folders());
        tree.folders().stream()
                .filter(folder -> paths.subSet(folder + "/", folder + "0").isEmpty())
                .filter(folder -> !clutter.isEnvironment(folder) && !clutter.isToolOutput(folder))
                .forEach(bot::addEmptyFolder);
        return bot;
    }

    private List<String> without(List<String> files, Predicate<String> unwanted) {
        return files.stream()
                .filter(file -> !unwanted.test(file) || isNamedInSettings(file))
                .toList();
    }

    /** Whether bot.yml mentions this jar's name, or the name of a folder above this file. */
    private boolean isNamedInSettings(String file) {
        // A build makes its output anew.
        if (clutter.isToolOutput(file) && BUILD_LINE.matcher(settings).find()) {
            return false;
        }
        String folder = FileTree.folderOf(file);
        return file.endsWith(".jar")
                ? settings.contains(FileTree.nameOf(file))
                : Clutter.foldersAbove(folder)
                        .map(above -> FileTree.nameOf(above.substring(0, above.length() - 1)))
                        .anyMatch(name -> !clutter.isEnvironment(file) && settings.contains(name + "/"));
    }

    private boolean fit(List<String> files) {
        return files.size() <= BotFiles.MAX_FILES && bytes(files) <= BotFiles.MAX_BYTES;
    }

    private long bytes(List<String> files) {
        return files.stream().mapToLong(tree::size).sum();
    }

    private BadInputException tooLarge(List<String> files) {
        boolean tooMany = bytes(files) <= BotFiles.MAX_BYTES;
        ToLongFunction<List<String>> weight = tooMany ? List::size : this::bytes;
        String common = Clutter.foldersAbove(files.get(0))
                .filter(folder -> files.get(files.size() - 1).startsWith(folder))
                .reduce("", (outer, inner) -> inner);
        Map<String, List<String>> byFolder = files.stream()
                .filter(file -> !common.equals(FileTree.folderOf(file)) || (!common.isEmpty() && tooMany))
                .collect(Collectors.groupingBy(file -> {
                    int slash = file.indexOf('/', common.length());
                    return slash < 0 ? common : file.substring(0, slash + 1);
                }));
        List<String> problems = new ArrayList<>(
                List.of("A bot may be at most " + (BotFiles.MAX_BYTES >> 20) + " MiB unpacked, in " + BotFiles.MAX_FILES
                        + " files. This one is " + describe(files) + ". Leave out what it does not need to play."));
        if (!byFolder.isEmpty()) {
            problems.add("Its largest folders: " + largest(byFolder, weight) + ".");
        }
        problems.add("Its largest files: "
                + largest(files.stream().collect(Collectors.groupingBy(file -> file)), this::bytes) + ".");
        return new BadInputException(problems);
    }

    private String largest(Map<String, List<String>> groups, ToLongFunction<List<String>> weight) {
        return new TreeMap<>(groups)
                .entrySet().stream()
                        .sorted(Comparator.comparingLong(group -> -weight.applyAsLong(group.getValue())))
                        .limit(LARGEST_NAMED)
                        .map(group -> group.getKey() + " (" + describe(group.getValue()) + ")")
                        .collect(Collectors.joining(", "));
    }

    private String describe(List<String> files) {
        double kibibytes = (double) bytes(files) / 1024;
        String size = kibibytes < 1024
                ? String.format(Locale.ROOT, "%.0f KiB", Math.ceil(kibibytes))
                : String.format(Locale.ROOT, "%.1f MiB", kibibytes / 1024);
        return files.size() == 1 ? size : size + " in " + Money.exact(files.size()) + " files";
    }
}
