package rectangularia.hosting.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestartsTest {
    @TempDir
    Path folder;

    private boolean canBeKept(String members) throws IOException {
        Path source = Files.writeString(
                folder.resolve("MyBot.java"), "import java.util.*; class MyBot { static int seen; " + members + " }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-nowarn", source.toString()))
                .isZero();
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> !each.equals(source)).toList()) {
                classes.put(file.getFileName().toString().replace(".class", ""), Files.readAllBytes(file));
            }
        }
        return Restarts.addTo(classes, "MyBot").isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "static { for (int i = 0; i < 3; i++) System.out.println(new MyBot()); }",
                "record Leg(int km) { static final Comparator<Leg> BY_KM = Comparator.comparingInt(Leg::km); }",
                "static class Helper { void check() { assert seen > 0; } }",
                "interface Limits { int MOST = 3; }"
            })
    void whatCanBeInitialisedBeforeTheGameIsKept(String members) throws IOException {
        assertThat(canBeKept(members)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "static class Helper { static int copy = seen; }",
                "static class Helper { static { seen = 1; } }",
                "static class Base { static int n; } static class Helper extends Base { static { n = 1; } }",
                "static class Helper { static Object made = new MyBot(); }",
                "static class Helper { static long began = System.nanoTime(); }",
                "static class Helper { static int n; static { while (n < 9) n++; } }",
                "interface Shared { List<Integer> ALL = new ArrayList<>(); }",
                "enum Mood { CALM; int uses; }",
                "enum Mood { CALM; static int uses; }",
                "enum Mood { CALM; final int[] uses = {0}; }",
                "enum Mood { CALM; final int from = seen; }",
                "enum Mood { CALM; final double luck = Math.random(); }",
                "protected void finalize() { seen++; }",
                "Object read(java.io.ObjectInputStream in) throws Exception { return in.readObject(); }",
                "int flags(java.lang.reflect.Field field) { return field.getModifiers(); }",
                "static void $clear() {}"
            })
    void whatARestartWouldChangeOrMissIsNot(String members) throws IOException {
        assertThat(canBeKept(members)).isFalse();
    }
}
