package rectangularia.server.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("(?:href|src)=\"((?!https?:)[^\"]*)\"");
    private static final Pattern INTO_THE_MANUAL = Pattern.compile("[{\"'](/manual[\\w/#-]*)");

    private final Client site = TestServer.shared().client();
    private final Map<String, Client.Answer> fetched = new HashMap<>();
    private final SoftAssertions links = new SoftAssertions();

    /** A link to a source file also needs that file among the manual's resources in pom.xml. */
    @Test
    void everyPageIsInTheContentsAndEveryLinkAndAnchorResolves() throws IOException {
        String index = site.get("/manual").expect(200).text();
        for (Path file : files("docs", ".md")) {
            String page = "/manual/" + file.getFileName().toString().replace(".md", "");
            links.assertThat(page.endsWith(ManualPage.INDEX) || index.contains('"' + page + '"'))
                    .as(page + " is listed")
                    .isTrue();
            LINK.matcher(site.get(page).expect(200).text()).results().forEach(link -> follow(page, link.group(1)));
        }
        assertThat(fetched)
                .containsKeys("/manual/images/six-towns.svg", "/manual/source/application.yml", "/downloads/");
        links.assertAll();
    }

    @Test
    void everyLinkFromAPageIntoTheManualResolves() throws IOException {
        for (Path template : files("frontend/templates", ".html")) {
            INTO_THE_MANUAL
                    .matcher(Files.readString(template))
                    .results()
                    .forEach(link -> follow(template.toString(), link.group(1)));
        }
        assertThat(fetched).containsKeys("/manual/rules", "/manual/maps");
        links.assertAll();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bots-from-2018",
                "branches",
                "editor",
                "health",
                "importing",
                "installing",
                "kits",
                "map-editor",
                "records",
                "revenue-search",
                "storage",
                "tycoon",
                "workers.md"
            })
    void anEarlierReleasesPageLeadsToItsSection(String page) {
        String section = site.get("/manual/" + page).expect(301).header("Location");
        assertThat(section).matches("/manual/[a-z-]+#[a-z0-9-]+");
        follow(page, section);
        links.assertAll();
    }

    @Test
    void underASubPathLinksAndPicturesKeepIt() throws IOException {
        assertThat(new ManualPage("rules", "/rail").html())
                .contains(
                        "href=\"/rail/manual/maps\"",
                        "src=\"/rail/manual/images/six-towns.svg\"",
                        "href=\"#an-example\"");
    }

    @Test
    void aSourceFileIsShownAsText() {
        assertThat(site.get("/manual/source/src/main/java/rectangularia/bots/Target.java")
                        .expect(200)
                        .text())
                .contains("List&lt;Lot&gt; lots");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/manual/nothing",
                "/manual/images/nothing.png",
                "/manual/source",
                "/manual/source/docs",
                "/manual/source/pom.xml"
            })
    void whatIsNotInTheManualIsNotFound(String path) {
        site.get(path).expect(404);
    }

    private void follow(String from, String link) {
        String[] parts = link.split("#", 2);
        Client.Answer answer = fetched.computeIfAbsent(parts[0].isEmpty() ? from : parts[0], site::get);
        links.assertThat(answer.status()).as("%s, from %s", link, from).isLessThan(400);
        if (parts.length == 2) {
            links.assertThat(answer.text().contains("id=\"" + parts[1] + '"'))
                    .as("the anchor of %s, from %s", link, from)
                    .isTrue();
        }
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
