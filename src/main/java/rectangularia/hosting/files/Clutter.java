package rectangularia.hosting.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a bot's own files from what lies around them on a laptop: environments, tests, tools' output and this product. */
public final class Clutter {
    private static final Pattern ENVIRONMENT_MARK = Pattern.compile("(.*/|)(pyvenv\\.cfg|(bin|Scripts)/activate)");
    private static final Pattern CONDA_MARK = Pattern.compile("(.+/)conda-meta/.*");

    /** Only these parts count as the environment, because `python -m venv .` mixes them with the bot's files. */
    private static final List<String> ENVIRONMENT_PARTS = List.of(
            "bin/", "Scripts/", "lib/", "lib64/", "Lib/", "include/", "Include/", "share/", "etc/", "pyvenv.cfg/");

    private static final Pattern OUTPUT_FOLDER = Pattern.compile("target|build|out|cmake-build-.*");
    private static final Pattern SOURCE = Pattern.compile(".*\\.(java|py|[cm]?js)");

    /** Bounds the candidate output folders, since checking each takes a pass over all the files. */
    private static final int MOST_OUTPUTS = 100;

    private final FileTree tree;
    private final Set<String> environments = new HashSet<>();
    private final Set<String> outputs = new HashSet<>();
    private final Set<String> tests;

    public Clutter(FileTree tree) {
        this.tree = tree;
        tree.files().forEach(this::noteEnvironment);
        List<String> rest =
                tree.files().stream().filter(file -> !isEnvironment(file)).toList();
        rest.stream()
                .flatMap(Clutter::foldersAbove)
                .filter(folder -> OUTPUT_FOLDER
                        .matcher(FileTree.nameOf(folder.substring(0, folder.length() - 1)))
                        .matches())
                .distinct()
                .limit(MOST_OUTPUTS)
                .filter(folder -> !isPackage(folder, rest))
                .forEach(outputs::add);
        tests = TestFiles.among(
                rest.stream().filter(file -> !isToolOutput(file)).toList(), tree);
    }

    /** The files that may be the bot's code. */
    public List<String> ownFiles(String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        return tree.files().stream()
                .filter(file -> wanted.matcher(file).matches() && !("/" + file).contains("/node_modules/"))
                .filter(file -> !isEnvironment(file) && !isToolOutput(file) && !isTest(file) && !isProductJar(file))
                .toList();
    }

    /** Whether a file or a folder is part of a Python environment. */
    public boolean isEnvironment(String path) {
        return foldersAbove(path + "/").anyMatch(environments::contains);
    }

    /** Whether a file or a folder was made by a build on the author's machine. */
    public boolean isToolOutput(String path) {
        return foldersAbove(path + "/").anyMatch(outputs::contains);
    }

    boolean isTest(String file) {
        return tests.contains(file);
    }

    public boolean isProductJar(String file) {
        return file.endsWith(".jar") && ProductJar.is(file, tree);
    }

    private void noteEnvironment(String file) {
        Matcher venv = ENVIRONMENT_MARK.matcher(file);
        Matcher conda = CONDA_MARK.matcher(file);
        if (venv.matches()) {
            ENVIRONMENT_PARTS.forEach(part -> environments.add(venv.group(1) + part));
        } else if (conda.matches()) {
            environments.add(conda.group(1));
        }
    }

    /**
     * Whether a folder with a name such as "build" is really a package of the bot's: it holds sources directly, or Java
     * sources whose package includes that name. A tool's output has neither.
     */
    private boolean isPackage(String folder, List<String> files) {
        return files.stream()
                .filter(file -> file.startsWith(folder) && SOURCE.matcher(file).matches())
                .anyMatch(file -> FileTree.folderOf(file).equals(folder)
                        || (file.endsWith(".java")
                                && ("/" + JavaSource.packagePath(tree.text(file)))
                                        .endsWith("/"
                                                + FileTree.folderOf(file)
                                                        .substring(folder.lastIndexOf('/', folder.length() - 2) + 1))));
    }

    /** For a/b/c, the folders a/ and a/b/. */
    static Stream<String> foldersAbove(String path) {
        return IntStream.iterate(path.indexOf('/'), slash -> slash >= 0, slash -> path.indexOf('/', slash + 1))
                .mapToObj(slash -> path.substring(0, slash + 1));
    }
}
