package rectangularia.hosting.guest;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import railway.sim.Player;
import rectangularia.auction.Bot;
import rectangularia.support.BadInputException;

/** Compiles a bot and finds its class. It answers one request on standard input. */
public final class BuildMain {
    private BuildMain() {}

    public static void main(String[] args) throws IOException {
        Console console = new Console();
        String line = new BufferedReader(new InputStreamReader(console.input(), StandardCharsets.UTF_8)).readLine();
        Build.Compiled result;
        try {
            result = build(Build.Request.from(line));
        } catch (BadInputException e) {
            result = Build.Compiled.refusal(e.problems());
        }
        console.send(result.toLine());
        console.exit(0);
    }

    private static Build.Compiled build(Build.Request request) throws IOException {
        Map<String, byte[]> classes = request.sources().isEmpty() ? Map.of() : compile(request);
        ClassLoader loader = new ClassLoader(BuildMain.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        Collection<String> names = request.main() != null
                ? List.of(request.main())
                : classes.isEmpty() ? classesIn(request.jars()) : classes.keySet();
        return new Build.Compiled(List.of(), classes, botAmong(names, loader, request.main()));
    }

    private static Map<String, byte[]> compile(Build.Request request) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new BadInputException("Compiling a Java bot needs a JDK, and this Java has no compiler.");
        }
        Map<String, byte[]> classes = new SourceCompiler(javac, request.release()).compile(request.sources());
        for (String name : new TreeSet<>(classes.keySet())) {
            // The library's class would be loaded in its place, and the author's changes would do nothing.
            if (name.startsWith("rectangularia.")
                    && BuildMain.class.getResource("/" + name.replace('.', '/') + ".class") != null) {
                throw new BadInputException(
                        name + " is also a class of Rectangularia. Give your copy another name or package.");
            }
        }
        return classes;
    }

    private static List<String> classesIn(List<String> jars) {
        List<String> names = new ArrayList<>();
        for (String jar : jars) {
            try (ZipFile zip = new ZipFile(jar)) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name ->
                                name.endsWith(".class") && !name.matches("(rectangularia|railway/sim|META-INF)/.*"))
                        .forEach(name ->
                                names.add(name.replaceFirst("\\.class$", "").replace('/', '.')));
            } catch (IOException e) {
                throw new BadInputException(jar + " is not a jar that can be read.");
            }
        }
        return names;
    }

    private static String botAmong(Collection<String> names, ClassLoader loader, @Nullable String named) {
        List<String> failures = new ArrayList<>();
        List<Class<?>> bots = names.stream()
                .sorted()
                .distinct()
                .flatMap(name -> load(name, loader, failures).stream())
                .filter(type -> Bot.class.isAssignableFrom(type) || Player.class.isAssignableFrom(type))
                .filter(type -> !Modifier.isAbstract(type.getModifiers()) && !type.isAnonymousClass())
                .toList();
        if (bots.isEmpty()) {
            String wanted = "rectangularia.auction.Bot (or railway.sim.Player, for a 2018 bot)";
            failures.add(
                    0,
                    named == null
                            ? "No class implements " + wanted
                                    + ". A Java program that speaks the protocol itself needs a bot.yml, with lines such as \"build: [javac, Main.java]\" and \"run: [java, Main]\"."
                            : "bot.yml names " + named + ", which is not a class that implements " + wanted + ".");
            throw new BadInputException(failures.subList(0, Math.min(failures.size(), 4)));
        }
        Class<?> bot = choose(bots);
        try {
            return bot.getDeclaredConstructor().getDeclaringClass().getName();
        } catch (NoSuchMethodException | LinkageError e) {
            throw new BadInputException(bot.getName() + " needs a constructor that takes no arguments.");
        }
    }

    /** Helpers may be bots too: inner strategies, or the older versions that lie beside a 2018 Player. */
    private static Class<?> choose(List<Class<?>> bots) {
        List<Class<?>> outer =
                bots.stream().filter(type -> !type.getName().contains("$")).toList();
        List<Class<?>> players = outer.stream()
                .filter(type -> type.getName().matches("railway\\.[^.]+\\.Player"))
                .toList();
        for (List<Class<?>> group : List.of(bots, outer, players)) {
            if (group.size() == 1) {
                return group.get(0);
            }
        }
        List<String> names = bots.stream().map(Class::getName).toList();
        throw new BadInputException("Several classes are bots: " + String.join(", ", names)
                + ". Name one in a file bot.yml, as in \"main: " + names.get(0) + "\".");
    }

    private static Optional<Class<?>> load(String name, ClassLoader loader, List<String> failures) {
        try {
            return Optional.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            failures.add(name + " cannot be loaded: " + Replies.describe(e));
        }
        return Optional.empty();
    }
}
