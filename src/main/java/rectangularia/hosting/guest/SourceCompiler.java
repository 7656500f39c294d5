package rectangularia.hosting.guest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import rectangularia.support.BadInputException;

/** Compiles sources in memory, against the class path of this process. */
final class SourceCompiler {
    private static final List<String> OPTIONS = List.of(
            "-g",
            "-proc:none",
            "-implicit:none",
            "-nowarn",
            "-XDstringConcat=inline",
            "-Xmaxerrs",
            "50",
            "-sourcepath",
            "");

    private static final Pattern IMPORT = Pattern.compile("\\bimport\\s[^;{}]*;");

    private final JavaCompiler javac;
    private final int release;

    private record Attempt(Map<String, byte[]> classes, List<Diagnostic<? extends JavaFileObject>> errors) {}

    private static final class SourceFile extends SimpleJavaFileObject {
        final String path;
        String text;

        SourceFile(String path, String text) {
            // Stack traces take the file's name from this address.
            super(
                    URI.create("source:/"
                            + URLEncoder.encode(path, StandardCharsets.UTF_8).replace("%2F", "/")),
                    Kind.SOURCE);
            this.path = path;
            this.text = text;
        }

        @Override
        public String getName() {
            return path;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind other) {
            // macOS may write an accent apart from its letter.
            return other == kind && composed("/" + path).endsWith(composed("/" + simpleName + ".java"));
        }

        private static String composed(String name) {
            return Normalizer.normalize(name, Normalizer.Form.NFC);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    SourceCompiler(JavaCompiler javac, int release) {
        this.javac = javac;
        this.release = release;
    }

    /** @throws BadInputException with each error's file and line */
    Map<String, byte[]> compile(Map<String, String> texts) throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        new TreeMap<>(texts).forEach((path, text) -> sources.add(new SourceFile(path, text)));
        Attempt attempt = attempt(sources, forRelease());
        if (!attempt.errors().isEmpty() && texts.values().stream().anyMatch(text -> text.contains("railway.sim"))) {
            attempt = asIn2018(sources, attempt);
        }
        if (!attempt.errors().isEmpty()) {
            List<String> problems = new ArrayList<>();
            attempt.errors().forEach(error -> problems.add(describe(error)));
            if (forRelease().isEmpty()) {
                problems.add(NewerJava.forSources(release));
            }
            throw new BadInputException(problems);
        }
        return attempt.classes();
    }

    private List<String> forRelease() {
        return release < NewerJava.inUse() ? List.of("--release", String.valueOf(release)) : List.of();
    }

    /** Accepts what Java 8 accepted: stray imports of classes that have since left the JDK, and names now reserved. */
    private Attempt asIn2018(List<SourceFile> sources, Attempt first) throws IOException {
        Attempt modern = withoutBrokenImports(sources, first, forRelease());
        if (modern.errors().isEmpty()) {
            return modern;
        }
        List<String> java8 = List.of("--release", "8");
        Attempt old = withoutBrokenImports(sources, attempt(sources, java8), java8);
        return old.errors().isEmpty() ? old : modern;
    }

    private Attempt withoutBrokenImports(List<SourceFile> sources, Attempt first, List<String> options)
            throws IOException {
        Attempt attempt = first;
        while (blankImports(attempt.errors())) {
            attempt = attempt(sources, options);
        }
        return attempt;
    }

    /** Blanks rather than removes, so that lines keep their numbers. */
    private static boolean blankImports(List<Diagnostic<? extends JavaFileObject>> errors) {
        boolean changed = false;
        for (Diagnostic<? extends JavaFileObject> error : errors) {
            if (!(error.getSource() instanceof SourceFile source) || error.getPosition() < 0) {
                continue;
            }
            int start = source.text.lastIndexOf("import", (int) error.getStartPosition());
            Matcher line = IMPORT.matcher(source.text).region(Math.max(0, start), source.text.length());
            if (line.lookingAt() && error.getPosition() < line.end()) {
                source.text = source.text.substring(0, line.start())
                        + line.group().replaceAll("\\S", " ")
                        + source.text.substring(line.end());
                changed = true;
            }
        }
        return changed;
    }

    private Attempt attempt(List<SourceFile> sources, List<String> more) throws IOException {
        List<String> options = new ArrayList<>(OPTIONS);
        options.addAll(more);
        Map<String, byte[]> classes = new TreeMap<>();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (JavaFileManager files =
                new ForwardingJavaFileManager<>(javac.getStandardFileManager(found, Locale.ROOT, null)) {
                    @Override
                    public JavaFileObject getJavaFileForOutput(
                            Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                        return classFile(name, classes);
                    }
                }) {
            boolean compiled = javac.getTask(Writer.nullWriter(), files, found, options, null, sources)
                    .call();
            List<Diagnostic<? extends JavaFileObject>> errors = found.getDiagnostics().stream()
                    .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                    .toList();
            if (!compiled && errors.isEmpty()) {
                throw new BadInputException("The compiler ran out of room: the sources are too large or too deep.");
            }
            return new Attempt(classes, errors);
        }
    }

    private static JavaFileObject classFile(String name, Map<String, byte[]> classes) {
        return new SimpleJavaFileObject(URI.create("class:/Bot.class"), JavaFileObject.Kind.CLASS) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(name, toByteArray());
                    }
                };
            }
        };
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String message = error.getMessage(Locale.ROOT);
        if (!(error.getSource() instanceof SourceFile source) || error.getLineNumber() < 1) {
            return message;
        }
        String code = source.text
                .lines()
                .skip(error.getLineNumber() - 1)
                .findFirst()
                .orElse("")
                .strip();
        return source.path + ":" + error.getLineNumber() + ": " + message + "\n    "
                + code.substring(0, Math.min(code.length(), 200));
    }
}
