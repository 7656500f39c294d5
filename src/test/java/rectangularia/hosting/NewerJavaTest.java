package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.write;
import static rectangularia.testing.TestCommands.run;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import rectangularia.support.Release;
import rectangularia.testing.Needs;
import rectangularia.testing.TestCommands.Run;

class NewerJavaTest {
    private static final int HERE = Runtime.version().feature();

    private final List<String> asked = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    /** A jar for that Java with a class Helper, whose method help() calls one that the JDK lacks. */
    private Path jarFor(int java) throws IOException {
        ClassWriter helper = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        helper.visit(Opcodes.V17 - 17 + java, Opcodes.ACC_PUBLIC, "Helper", null, "java/lang/Object", null);
        MethodVisitor help = helper.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "help", "()V", null, null);
        help.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", "toCome", "()V", false);
        help.visitInsn(Opcodes.RETURN);
        help.visitMaxs(0, 0);
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("helper.jar")))) {
            jar.putNextEntry(new ZipEntry("Helper.class"));
            jar.write(helper.toByteArray());
        }
        return folder.resolve("helper.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Math.toCome();", "int[] many = [1, 2];"})
    void aMethodOrSyntaxThatThisJavaLacksIsRefusedWithItsVersion(String code) {
        assertThatThrownBy(() -> load(write(folder, "MyBot.java", java(code))))
                .hasMessageContainingAll("MyBot.java:6", "Java " + HERE + " is in use here");
    }

    @Test
    void aNewerJarIsNamedWhetherItIsTheBotOrALibrary() throws IOException {
        Path jar = jarFor(HERE + 4);
        String named = "helper.jar was compiled for Java " + (HERE + 4) + ", but Java " + HERE;

        assertThatThrownBy(() -> load(jar)).hasMessageContainingAll(named, "--release " + HERE);
        assertThatThrownBy(() -> load(write(folder, "MyBot.java", java("Helper.help();"))))
                .hasMessageContaining(named);
    }

    @Test
    void aNewerClassThatIsLoadedInTheGameIsNamedInTheFoul() throws IOException {
        jarFor(HERE + 4);
        write(folder, "MyBot.java", java("try { Class.forName(\"Helper\"); } catch (ClassNotFoundException e) {}"));

        assertThat(play(load(folder), limit(10)).detail())
                .startsWith("Helper was compiled for Java " + (HERE + 4) + ", but Java " + HERE);
    }

    @Test
    void aJarThatCallsANewerMethodIsToldTheVersion() throws IOException {
        jarFor(HERE);
        write(folder, "MyBot.java", java("Helper.help();"));

        assertThat(play(load(folder), limit(10)).detail()).contains("Math.toCome", "Java " + HERE + " is in use");
    }

    @Test
    void theCommandsOfBotYmlAreExplainedToo() throws IOException {
        Needs.program("javac");
        jarFor(99);
        write(folder, "bot.yml", "run: [java, -cp, helper.jar, Helper]");
        assertThat(play(load(folder), limit(10)).log()).contains("Helper was compiled for Java 99, but Java ");

        write(folder, "bot.yml", "build: [javac, Main.java]", "Main.java", "class Main { int n = Math.toCome(); }");
        assertThatThrownBy(() -> load(folder)).hasMessageFindingMatch("Java \\d+ is in use here");
    }

    private Run submitTo(String health) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            boolean upload = exchange.getRequestMethod().equals("POST");
            asked.add(exchange.getRequestURI().getPath());
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(upload ? 201 : 200, 0);
            exchange.getResponseBody()
                    .write((upload ? "{\"report\":\"\",\"verdict\":\"PASSED\"}" : health)
                            .getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            return run(
                    "bot",
                    "submit",
                    folder,
                    "--server",
                    "http://localhost:" + server.getAddress().getPort());
        } finally {
            server.stop(0);
        }
    }

    @Test
    void submittingWithAnOlderJarThanTheServersWarnsAndStillSends() throws IOException {
        write(folder, "bot.py", "pass");
        Run older = submitTo("{\"version\":\"10.0.0\"}");
        assertThat(older.err()).contains("Your jar is version " + Release.VERSION, "10.0.0", "/downloads/");
        assertThat(older.status()).isZero();
        assertThat(asked).containsExactly("/health", "/api/bots");

        for (String health : List.of("{\"version\":\"" + Release.VERSION + "\"}", "{\"version\":{}}", "<html>")) {
            assertThat(submitTo(health).err()).contains("Sending").doesNotContain("WARNING");
        }
    }

    @Test
    void submittingBuildsForTheServersJavaAndHoldsBackOnlyWhatThatRulesOut() throws IOException {
        write(folder, "MyBot.java", java("java.util.stream.Stream.of(1).toList();"));
        Run refused = submitTo("{\"java\":11}");
        assertThat(refused.err()).contains("your Java " + HERE + ", but the server has Java 11", "MyBot.java:6");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(asked).containsExactly("/health");

        assertThat(submitTo("{\"status\":\"UP\"}").status()).isZero();

        write(folder, "MyBot.java", java(""));
        jarFor(HERE);
        Run sent = submitTo("{\"java\":11}");
        assertThat(sent.err()).contains("helper.jar was compiled for Java " + HERE + ", but Java 11");
        assertThat(sent.status()).isZero();
    }
}
