package rectangularia.hosting.finding;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.files.FileTree;
import rectangularia.support.BadInputException;

/** Picks the script that starts a bot which has no bot.yml. */
public final class ScriptFinder {
    private static final String SCRIPT = ".*\\.(pyw?|[cm]?js)";
    private static final Pattern NEVER_A_START =
            Pattern.compile("(__init__|setup|rectangularia(_practice)?)\\.py|.*\\.config\\.[cm]?js");
    private static final Pattern PLAYS = Pattern.compile("\\Wready\\\\?[\"'`]|\\b(import|from)\\s+rectangularia\\b");
    private static final Pattern MAIN_GUARD =
            Pattern.compile("__name__\\s*==\\s*.__main__|require\\.main\\s*===?\\s*module");
    private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*(?:import|from)\\s.*|\\brequire\\(.*");
    private static final Pattern RELATIVE_IMPORT = Pattern.compile("(?m)^[ \\t]*from\\s+\\.");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");

    /** The most scripts that are read. With more, reading would not single one out. */
    private static final int MOST_READ = 500;

    private static final int MOST_NAMED = 10;

    private final FileTree folder;
    private final List<String> scripts;

    /** For each script, the words on its import lines. */
    private final Map<String, Set<String>> imports = new HashMap<>();

    private final Set<String> playing = new HashSet<>();
    private final Set<String> guarded = new HashSet<>();

    public ScriptFinder(FileTree folder, Clutter clutter) {
        this.folder = folder;
        List<String> own = clutter.ownFiles(SCRIPT).stream()
                .filter(file -> !NEVER_A_START.matcher(FileTree.nameOf(file)).matches())
                .toList();
        // A bot may be called test_bot.py.
        scripts = own.isEmpty()
                ? folder.files().stream()
                        .filter(file -> file.matches(SCRIPT) && !file.contains("/"))
                        .toList()
                : own;
        scripts.stream()
                .sorted(Comparator.comparingInt(String::length))
                .limit(MOST_READ)
                .forEach(this::read);
    }

    private void read(String script) {
        String text = folder.text(script);
        imports.put(
                script,
                IMPORT.matcher(text)
                        .results()
                        .flatMap(line -> WORD.matcher(line.group()).results())
                        .map(MatchResult::group)
                        .collect(Collectors.toSet()));
        if (plays(text)) {
            playing.add(script);
        }
        if (MAIN_GUARD.matcher(text).find()) {
            guarded.add(script);
        }
    }

    static boolean plays(String text) {
        return PLAYS.matcher(text).find();
    }

    public boolean foundAny() {
        return !scripts.isEmpty();
    }

    /** Whether a script speaks the protocol, or uses the Python library. */
    public boolean foundOneThatPlays() {
        return !playing.isEmpty();
    }

    /** @throws BadInputException if several scripts are as likely */
    public List<String> command() {
        List<Predicate<String>> signs = List.of(
                leadingToPlay()::contains,
                script -> guarded.contains(script) || scripts.stream().noneMatch(other -> imports(other, script)),
                script -> script.matches("bot\\.\\w+"),
                script -> FileTree.nameOf(script).matches("(main|__main__|index)\\.\\w+"),
                script -> FileTree.nameOf(script).matches("bot\\.\\w+"));
        List<String> likely = scripts;
        for (Predicate<String> sign : signs) {
            List<String> showing = likely.stream().limit(MOST_READ).filter(sign).toList();
            likely = showing.isEmpty() ? likely : showing;
        }
        if (likely.size() > 1) {
            throw new BadInputException("Several files could start the bot: "
                    + String.join(", ", likely.subList(0, Math.min(likely.size(), MOST_NAMED)))
                    + ". Say which in a file bot.yml at the top of the bot's folder, with a line such as \"run: ["
                    + interpreterOf(likely.get(0)) + ", " + likely.get(0) + "]\".");
        }
        return commandFor(likely.get(0));
    }

    /** The scripts that play, and those that import one which does. */
    private Set<String> leadingToPlay() {
        Set<String> found = new HashSet<>(playing);
        Deque<String> fresh = new ArrayDeque<>(playing);
        while (!fresh.isEmpty()) {
            String module = fresh.remove();
            imports.keySet().stream()
                    .filter(script -> imports(script, module) && found.add(script))
                    .forEach(fresh::add);
        }
        return found;
    }

    private boolean imports(String script, String module) {
        String name = FileTree.nameOf(module);
        return !script.equals(module)
                && imports.getOrDefault(script, Set.of()).contains(name.substring(0, name.lastIndexOf('.')));
    }

    /** Python allows `from . import x` only in a module that is started by its name. */
    private List<String> commandFor(String script) {
        if (script.endsWith(".py")
                && script.contains("/")
                && RELATIVE_IMPORT.matcher(folder.text(script)).find()) {
            return List.of("python3", "-m", script.replaceFirst("\\.py$", "").replace('/', '.'));
        }
        return List.of(interpreterOf(script), "./" + script);
    }

    private static String interpreterOf(String script) {
        return script.matches(".*\\.pyw?") ? "python3" : "node";
    }
}
