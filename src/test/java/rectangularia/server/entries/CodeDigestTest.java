package rectangularia.server.entries;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.files.BotTemplate;

class CodeDigestTest {
    private static String digest(Map<String, String> files) throws IOException {
        return CodeDigest.of(TestBots.zip(files));
    }

    private static Map<String, String> groupOf2018(String group, int bid) {
        return Map.of(
                group + "/Player.java",
                "package railway.%s;\nimport railway.%1$s.util.*;\nclass Player { int g1 = railway.%1$s.util.Bids.of(%d); }"
                        .formatted(group, bid),
                group + "/util/Bids.java",
                "/* Ours. */\npackage railway.%s.util;\npublic class Bids {}".formatted(group));
    }

    @Test
    void whitespaceLineEndsAndBlankFilesMakeNoDifference() throws IOException {
        assertThat(digest(Map.of("bot.py", "x = 1\nif x:\n    go()\n")))
                .isEqualTo(digest(Map.of("bot.py", "\uFEFFx=1\r\n\r\nif x :\r\n\tgo( )", "__init__.py", "\n")))
                .isNotEqualTo(digest(Map.of("bot.py", "x = 2\nif x:\n    go()\n")));
    }

    @Test
    void aJavaPackageThatIsNamedAfterItsFolderMakesNoDifference() throws IOException {
        assertThat(digest(groupOf2018("g1", 5)))
                .isEqualTo(digest(groupOf2018("g10", 5)))
                .isNotEqualTo(digest(groupOf2018("g1", 6)));
    }

    @Test
    void anImportFromOutsideTheBotMakesADifference() throws IOException {
        assertThat(digest(Map.of("A.java", "package a;\nimport java.util.List;")))
                .isNotEqualTo(digest(Map.of("A.java", "package a;\nimport java.awt.List;")));
    }

    @Test
    void aFolderThatPythonImportsFromMakesNoDifference() throws IOException {
        assertThat(digest(Map.of("bot.py", "from ants.plan import go", "ants/plan.py", "go = 1")))
                .isEqualTo(digest(Map.of("bot.py", "from bees.plan import go", "bees/plan.py", "go = 1")));
    }

    @Test
    void everyFileCountsAndOneThatIsNoTextCountsByteForByte() throws IOException {
        assertThat(digest(Map.of("bot.py", "go()", "weights", "\0 1")))
                .isNotEqualTo(digest(Map.of("bot.py", "go()", "weights", "\0\t1")))
                .isNotEqualTo(digest(Map.of("bot.py", "go()")));
    }

    @ParameterizedTest
    @EnumSource
    void anUntouchedKitIsTheEditorsTemplate(BotTemplate template) throws IOException {
        assertThat(CodeDigest.of(template.toZip()))
                .isEqualTo(digest(Map.of(template.fileName(), template.source())))
                .isNotEqualTo(digest(Map.of(template.fileName(), template.source() + "x")));
    }
}
