package rectangularia.hosting.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.files.FileTree;

/**
 * The libraries that a bot's pom.xml, Gradle script or requirements.txt asks for. Nothing is downloaded. A list may
 * name more than the bot needs to play, so it is mentioned only once something is found missing.
 */
public record Dependencies(Map<String, List<String>> java, List<String> python) {
    private static final Pattern POM_ENTRY = Pattern.compile("(?s)<dependency>(.{0,2000}?)</dependency>");
    private static final Pattern POM_NOT_NEEDED =
            Pattern.compile("<scope>\\s*(test|system|import)|<groupId>\\s*rectangularia\\s*<");
    private static final Pattern POM_NAME = Pattern.compile("<artifactId>\\s*([\\w.-]+)");
    private static final Pattern GRADLE_ENTRY = Pattern.compile(
            "(?m)^[ \\t]*(?:implementation|api|compile)[ (]+[\"'](?!rectangularia:)[\\w.-]+:([\\w.-]+)");
    private static final Pattern REQUIREMENT = Pattern.compile("(?m)^[ \\t]*(\\w[\\w.-]*)");
    private static final Pattern MISSING_MODULE = Pattern.compile("ModuleNotFoundError: No module named '([\\w-]+)");
    private static final int MOST_NAMED = 10;

    public static Dependencies of(FileTree folder, Clutter clutter) {
        Map<String, List<String>> java = new TreeMap<>();
        for (String pom : clutter.ownFiles("(.*/)?pom\\.xml")) {
            java.put(
                    pom,
                    POM_ENTRY
                            .matcher(folder.text(pom))
                            .results()
                            .filter(entry ->
                                    !POM_NOT_NEEDED.matcher(entry.group()).find())
                            .flatMap(entry ->
                                    found(POM_NAME, entry.group()).stream().limit(1))
                            .limit(MOST_NAMED)
                            .toList());
        }
        clutter.ownFiles("(.*/)?build\\.gradle(\\.kts)?")
                .forEach(script -> java.put(script, found(GRADLE_ENTRY, folder.text(script))));
        java.values().removeIf(List::isEmpty);
        return new Dependencies(
                java,
                clutter.ownFiles("(.*/)?requirements\\.txt").stream()
                        .flatMap(file -> found(REQUIREMENT, folder.text(file)).stream())
                        .toList());
    }

    /** What to add to the errors of Java sources that did not compile. */
    public List<String> explain(List<String> compilerErrors) {
        if (compilerErrors.stream().noneMatch(error -> error.contains("does not exist"))) {
            return List.of();
        }
        return java.entrySet().stream()
                .map(file -> file.getKey() + " depends on " + String.join(", ", file.getValue())
                        + ", but dependencies are not installed here. Put their jars in the bot's folder; with Maven,"
                        + " `mvn dependency:copy-dependencies -DoutputDirectory=lib` does that.")
                .toList();
    }

    /** What to add to the log of a bot that has exited. */
    public Optional<String> explain(String log) {
        return explainPython(log).or(() -> JavaVersions.explain(log)).or(() -> explainNode(log));
    }

    /** Before version 22, Node does not detect by itself that a .js file is a module. */
    private static Optional<String> explainNode(String log) {
        return log.contains("Cannot use import statement outside a module")
                ? Optional.of("With the Node.js that is here, a file that uses import must have the ending .mjs.")
                : Optional.empty();
    }

    private Optional<String> explainPython(String log) {
        return found(MISSING_MODULE, log).stream().findFirst().map(module -> {
            String asked = python.stream()
                    .filter(name -> name.replace('-', '_').equalsIgnoreCase(module))
                    .findFirst()
                    .orElse(null);
            String cause = python.isEmpty()
                    ? "Python has no module " + module + " here, and nor has the bot's folder."
                    : "requirements.txt lists " + (asked == null ? String.join(", ", python) : asked)
                            + ", but the module " + module + " is not installed here.";
            return cause
                    + " If it is a package, ask the instructor to install it, or copy it into the bot's folder with"
                    + " `pip install --target . " + (python.isEmpty() ? module : "-r requirements.txt") + "`.";
        });
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .limit(MOST_NAMED)
                .toList();
    }
}
