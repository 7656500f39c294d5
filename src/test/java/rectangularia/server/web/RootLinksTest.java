package rectangularia.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** An address that begins with a bare slash leads out of a server that runs under a sub-path. */
class RootLinksTest {
    enum Source {
        TEMPLATES("frontend/templates", ".html", "th:href=\"@{/path}\"", "(href|src|srcset|action)=[\"'|]+/"),
        STYLES("frontend/static", ".css", "a relative address", "(url\\(|@import )[\"']?/"),
        /* A route for programs may wait in a variable for fetchJson, unless it is plainly used as an address. */
        SCRIPTS(
                "frontend/static",
                ".js",
                "sitePath, fetchJson or openSocket from common/api.js",
                "(?<!sitePath\\(|fetchJson\\(|openSocket\\()[\"`]/(?!api/)[a-z]"
                        + "|(fetch\\(|import[( ]|URL\\(|assign\\(|location.replace\\(|(href|src|action)(:| =) )[\"`]/"),
        JAVA(
                "src/main/java/rectangularia/server",
                ".java",
                "Forms.goTo or Created",
                "(sendRedirect|URI.create|RedirectView)\\(\\s*\"/|LOCATION,\\s*\"/");

        private final String folder;
        private final String extension;
        private final String remedy;

        @SuppressWarnings("ImmutableEnumChecker") // A Pattern never changes.
        private final Pattern rootLink;

        Source(String folder, String extension, String remedy, String rootLink) {
            this.folder = folder;
            this.extension = extension;
            this.remedy = remedy;
            this.rootLink = Pattern.compile(rootLink);
        }

        List<String> rootLinksIn(String text) {
            // The formatter may break a call after its bracket.
            return text.replaceAll("\\(\\s+", "(")
                    .lines()
                    .filter(line -> !line.strip().matches("(/?\\*|//).*"))
                    .filter(rootLink.asPredicate())
                    .map(String::strip)
                    .toList();
        }
    }

    @ParameterizedTest
    @EnumSource
    void noAddressIgnoresTheSubPath(Source source) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(source.folder))) {
            files = all.filter(file -> file.toString().endsWith(source.extension))
                    .toList();
        }
        List<String> found = new ArrayList<>();
        for (Path file : files) {
            source.rootLinksIn(Files.readString(file)).forEach(line -> found.add(file + ": " + line));
        }
        assertThat(files).isNotEmpty();
        assertThat(found).as("addresses that should use " + source.remedy).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            TEMPLATES ~ <a href="/">
            TEMPLATES ~ <form th:action="|/games/${id}|">
            STYLES    ~ background: url("/favicon.svg");
            SCRIPTS   ~ linkOut(`/games/${id}`, "Watch");
            SCRIPTS   ~ element("a", { href: `/api/games/${id}/record` });
            SCRIPTS   ~ await fetch("/api/ladder");
            SCRIPTS   ~ location.assign("/");
            SCRIPTS   ~ import "/webjars/chart.js";
            JAVA      ~ response.sendRedirect("/login");
            """)
    void theUsualSlipsAreNoticed(Source source, String slip) {
        assertThat(source.rootLinksIn(slip)).containsExactly(slip);
    }
}
