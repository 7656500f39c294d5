package rectangularia.hosting;

import static rectangularia.hosting.TestBots.python;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import rectangularia.hosting.files.BotFiles;

/** Bots as students zip them. Each plays with no foul, and says "hello" in its log. */
public final class HandIns {
    private static final String JUNIT = "import org.junit.jupiter.api.Test;\nclass %s { @Test void bids() {} }";

    private HandIns() {}

    public static String script(String first) {
        return python("log('hello')").replace("start = json", first + "\nstart = json");
    }

    static String javaBot(String place, String firstTurn) {
        return (place.isEmpty() ? "" : "package " + place + ";\n")
                + TestBots.java("System.out.println(\"hello\"); " + firstTurn);
    }

    private static String needing(String place, String resource) {
        return javaBot(place, "getClass().getResource(\"" + resource + "\").toString();");
    }

    public static Map<String, Map<String, String>> scripts() {
        Map<String, Map<String, String>> all = new LinkedHashMap<>();
        all.put("main.py imports a module called bot", Map.of("main.py", script("import bot"), "bot.py", "LIMIT = 1"));
        all.put(
                "the protocol is in a module",
                Map.of("start.py", "import wire", "wire.py", script(""), "plot.py", "print(1)"));
        all.put(
                "sources under src, with tests",
                Map.of(
                        "README.md",
                        "",
                        "src/player.py",
                        script("import src.maths, maths"),
                        "src/maths.py",
                        "",
                        "tests/test_player.py",
                        "import player # 'ready'",
                        "tests/helper.py",
                        "'ready'"));
        all.put(
                "a package with relative imports",
                Map.of(
                        "README.md",
                        "",
                        "team/__init__.py",
                        "",
                        "team/__main__.py",
                        script("from . import maths"),
                        "team/maths.py",
                        ""));
        all.put(
                "bot.yaml, in a folder beside a report",
                Map.of(
                        "report.pdf",
                        "",
                        "code/bot.yaml",
                        "run: [py, -3, b.py]",
                        "code/a.py",
                        "",
                        "code/b.py",
                        script("")));
        all.put(
                "a Java tool that does not compile",
                Map.of("player.py", script(""), "tools/Plot.java", "class Plot { Chart c; }"));
        addLaptopHabits(all);
        return all;
    }

    private static void addLaptopHabits(Map<String, Map<String, String>> all) {
        all.put("an environment under its own name", withEnvironment("py311/", Map.of("player.py", script(""))));
        all.put("an environment made in the folder itself", withEnvironment("", Map.of("player.py", script(""))));
        all.put("writing to an empty folder", Map.of("bot.py", script("open('logs/today', 'x')"), "logs/.gitkeep", ""));
        all.put(
                "a start script saved on Windows",
                Map.of(
                        "bot.yml",
                        "run: [.\\run.sh]\r\n",
                        "run.sh",
                        "\uFEFF#!/bin/sh\r\n./go.py\r\n",
                        "go.py",
                        ("#!/usr/bin/env python3\n" + script("")).replace("\n", "\r\n")));
        all.put(
                "an interpreter where only its author has it",
                Map.of("bot.yml", "run: [./go]", "go", "#!/opt/homebrew/bin/python3\n" + script("")));
        all.put(
                "a banner before ready",
                Map.of("bot.py", script("print('Team One'); print({'a': 1}); time.sleep(0.1)")));
        all.put("a notebook beside its export", Map.of("bot.py", script(""), "bot.ipynb", "import rectangularia"));
        all.put("a requirement that it does not use", Map.of("bot.py", script(""), "requirements.txt", "pytest"));
    }

    public static Map<String, Map<String, String>> javaBots() {
        Map<String, Map<String, String>> all = new LinkedHashMap<>();
        all.put(
                "Gradle's layout, with its output",
                Map.of(
                        "settings.gradle", "",
                        "app/src/main/java/team/MyBot.java", needing("team", "/data/weights.txt"),
                        "app/src/main/resources/data/weights.txt", "",
                        "app/src/test/java/team/MyBotTest.java", JUNIT.formatted("MyBotTest"),
                        "app/src/test/java/team/Dummy.java", "class Dummy implements rectangularia.auction.Bot {}",
                        "app/build/generated/team/Stale.java", "package team; class Stale { Gone g; }"));
        all.put(
                "a zip of the package alone, with tests in it",
                Map.of(
                        "team/MyBot.java",
                        needing("team", "weights.txt"),
                        "team/weights.txt",
                        "",
                        "team/Base.java",
                        JUNIT.formatted("Base"),
                        "team/MyBotTest.java",
                        "package team; class MyBotTest extends Base {}"));
        all.put(
                "packages called out and test",
                Map.of(
                        "test/MyBot.java",
                        javaBot("test", "new out.plans.Plan();"),
                        "out/plans/Plan.java",
                        "package out.plans; public class Plan {}"));
        return all;
    }

    private static Map<String, String> withEnvironment(String folder, Map<String, String> files) {
        Map<String, String> all = new HashMap<>(files);
        all.put(folder + "pyvenv.cfg", "");
        all.put(folder + "Scripts/activate_this.py", "");
        IntStream.range(0, 2 * BotFiles.MAX_FILES)
                .forEach(n -> all.put(folder + "Lib/site-packages/m" + n + ".py", ""));
        return all;
    }
}
