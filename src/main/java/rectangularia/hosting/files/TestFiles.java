package rectangularia.hosting.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds a bot's tests, in the layouts of Maven, Gradle, the IDEs, pytest and Jest. */
final class TestFiles {
    private static final Pattern SOURCE_SET =
            Pattern.compile("(.*/)?(src/(test|\\w+Test)|test/(java|resources)|__tests__)/");
    private static final Pattern FOLDER = Pattern.compile("(.*/)?(?i:tests?)/");
    private static final Pattern SCRIPT =
            Pattern.compile("(test_.*|.*_tests?|tests?|conftest)\\.py|.*\\.(test|spec)\\.m?js");
    private static final Pattern JAVA_NAME = Pattern.compile("(Test\\w*|\\w*(Tests?|IT))\\.java");

    /** The most Java files that are read. A bot with more is refused for its size anyway. */
    private static final int MOST_READ = 2_000;

    private TestFiles() {}

    static Set<String> among(List<String> files, FileTree tree) {
        Set<String> tests = new HashSet<>();
        Set<String> folders = new HashSet<>();
        Map<String, String> otherJava = new HashMap<>();
        long room = BotFiles.MAX_BYTES;
        for (String file : files) {
            boolean isTest = SCRIPT.matcher(FileTree.nameOf(file)).matches();
            if (file.endsWith(".java") && room > 0) {
                String text = tree.text(file);
                room -= Math.max(text.length(), BotFiles.MAX_BYTES / MOST_READ);
                isTest = JavaSource.usesATestLibrary(text);
                if (!isTest) {
                    otherJava.put(file, text);
                }
            }
            if (isTest) {
                tests.add(file);
                Clutter.foldersAbove(file)
                        .filter(FOLDER.asMatchPredicate())
                        .reduce((outer, inner) -> inner)
                        .ifPresent(folders::add);
            }
        }
        // A bot in a folder or a package that happens to be called "test" is still the bot.
        Optional<String> onlyBot = onlyBot(otherJava);
        for (String file : files) {
            if (Clutter.foldersAbove(file)
                    .filter(folder ->
                            onlyBot.filter(bot -> bot.startsWith(folder)).isEmpty())
                    .anyMatch(folder -> folders.contains(folder)
                            || folder.equals("test/")
                            || SOURCE_SET.matcher(folder).matches())) {
                tests.add(file);
            }
        }
        otherJava.keySet().removeAll(tests);
        if (!tests.isEmpty()) {
            otherJava.keySet().stream()
                    .filter(file -> isUnusedTestHelper(file, otherJava))
                    .forEach(tests::add);
        }
        return tests;
    }

    private static Optional<String> onlyBot(Map<String, String> sources) {
        List<String> bots = sources.entrySet().stream()
                .filter(source -> JavaSource.declaresABot(source.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        return bots.size() == 1 ? Optional.of(bots.get(0)) : Optional.empty();
    }

    /** It imports no test library itself, but may extend a class that does. */
    private static boolean isUnusedTestHelper(String file, Map<String, String> sources) {
        String name = FileTree.nameOf(file);
        String type = name.substring(0, name.length() - ".java".length());
        return JAVA_NAME.matcher(name).matches()
                && sources.entrySet().stream()
                        .noneMatch(other -> other.getKey().equals(file)
                                ? JavaSource.declaresABot(other.getValue())
                                : other.getValue().contains(type));
    }
}
