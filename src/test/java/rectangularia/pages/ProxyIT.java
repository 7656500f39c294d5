package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.WebSocket;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.support.Json;
import rectangularia.testing.Browser;
import rectangularia.testing.Course;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestNginx;

/** A real nginx with TLS, under a sub-path. Its configuration and the server's flag are read from the manual. */
class ProxyIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path folder;

    private String site = "";

    @Test
    void loginLinksStylesUploadsAndLiveSocketsWorkUnderASubPath() throws IOException {
        SlowBots.install(folder);
        try (Course course = Course.open(
                        folder,
                        "--rectangularia.behind-proxy=true",
                        "--rectangularia.game-threads=1",
                        documented("`(--server.servlet.context-path=.+?)`"));
                TestNginx nginx = new TestNginx(folder.resolve("nginx"), location(course))) {
            site = nginx.address() + "/rail";
            Page page = browser.open(site);
            assertThat(page).hasURL(site + "/");
            assertThat(page.locator(".site-header")).hasCSS("display", "flex");

            logIn(page);
            visitEverySection(page);
            watchAGameLive(page);
            followATournament(page);
            importARecordLargerThanNginxTakesByDefault(page);
            page.navigate(site + "/account");
            page.getByText("Log out").click();
            assertThat(page.getByText("Log in to play")).isVisible();

            assertThat(answerToAMalformedHost(course)).startsWith("HTTP/1.1 400");
            // 499 is a request that the browser gave up as it left a page.
            assertThat(nginx.requests())
                    .anyMatch(request -> request.startsWith("101 /rail/ws/games/"))
                    .allMatch(request -> request.matches("([123]..|499) /rail(/.*)?"));
        }
    }

    private static String location(Course course) throws IOException {
        return documented("(?s)```nginx\\n(.+?)```")
                .replace("location / {", documented("`(location /rail/ \\{)`"))
                .replace(":8080", ":" + URI.create(course.server().address()).getPort());
    }

    /** The port is read from the Host before Tomcat gets to refuse it. */
    private static String answerToAMalformedHost(Course course) throws IOException {
        URI server = URI.create(course.server().address());
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.getOutputStream()
                    .write("GET /rail/ HTTP/1.1\r\nHost: local host:1\r\n\r\n".getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String documented(String pattern) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(Files.readString(Path.of("docs/server.md")));
        assertThat(found.find()).as(pattern).isTrue();
        return found.group(1);
    }

    private void logIn(Page page) {
        page.navigate(site + "/teams");
        assertThat(page).hasURL(Pattern.compile("/rail/login"));
        page.fill("[name=name]", "instructor");
        page.fill("[name=password]", Course.PASSWORD);
        page.click("button.primary");
        assertThat(page).hasURL(site + "/teams");
        assertThat(page.context().cookies())
                .isNotEmpty()
                .allMatch(cookie -> cookie.secure && cookie.path.startsWith("/rail"));
        page.fill("[name=name]", "Night Mail");
        page.getByText("Show the teams").click();
        page.getByText("Create the teams").click();
        assertThat(page.locator(".slips")).containsText(site);
    }

    private void visitEverySection(Page page) {
        List<String> addresses = new ArrayList<>(addressesOn(page, ".site-header a"));
        Stream.of("/doctor", "/manual/server", "/downloads/", "/maps/example", "/maps/draw", "/write", "/api/docs")
                .forEach(path -> addresses.add(site + path));
        for (String address : addresses) {
            page.navigate(address);
            assertStaysInside(page);
        }
        assertThat(page.locator(".opblock-summary-path[data-path='/health']")).isVisible();
    }

    /** The game waits behind an endless one until its page is open, so the page can only get it live. */
    private void watchAGameLive(Page page) {
        String endless = post(
                page,
                "/api/games",
                Map.of(
                        "map",
                        "example",
                        "players",
                        List.of("frugal", SlowBots.STUCK),
                        "rules",
                        Map.of("turnSeconds", 0)));
        page.navigate(site + "/games/" + endless);
        assertThat(page.locator("#status")).hasAttribute("data-status", "RUNNING");
        String game = post(page, "/api/games", Map.of("map", "example", "players", List.of("frugal", "traffic")));
        List<String> frames = new ArrayList<>();
        page.onWebSocket(socket -> socket.onFrameReceived(frame -> frames.add(frame.text())));
        WebSocket socket = page.waitForWebSocket(() -> page.navigate(site + "/games/" + game));
        assertThat(socket.url()).startsWith(site.replace("https", "wss") + "/ws/games/");
        assertThat(page.locator("#status")).hasAttribute("data-status", "QUEUED");

        Object extensions = page.evaluate("""
                address => new Promise(done => {
                  const another = new WebSocket(address);
                  another.onopen = another.onerror = () => done(another.extensions);
                })""", socket.url());
        assertThat((String) extensions).startsWith("permessage-deflate");
        post(page, "/api/games/" + endless + "/cancel", Map.of());
        page.selectOption("#speed", "64");
        assertThat(page.locator("#ranking li")).hasCount(2);
        assertThat(frames).isNotEmpty();
        assertStaysInside(page);
    }

    private void followATournament(Page page) {
        String tournament = post(
                page,
                "/api/tournaments",
                Map.of(
                        "name",
                        "Cup",
                        "maps",
                        List.of("example"),
                        "players",
                        List.of("frugal", SlowBots.SLOW),
                        "games",
                        2));
        page.navigate(site + "/tournaments/" + tournament);
        assertThat(page.locator("#progress")).containsText("2 of 2 games finished");
        assertStaysInside(page);
        page.locator("#grid a").last().click();
        assertThat(page.locator("#live-ranking [data-company]")).hasCount(2);
    }

    private void importARecordLargerThanNginxTakesByDefault(Page page) throws IOException {
        String record = Files.readString(Path.of("src/test/resources/released/1/record.jsonl"));
        byte[] padded = record.replaceFirst("\\{", "{" + " ".repeat(2 << 20)).getBytes(StandardCharsets.UTF_8);
        page.navigate(site + "/games/import");
        page.setInputFiles("[name=record]", new FilePayload("record.jsonl", "text/plain", padded));
        page.click("main button.primary");
        assertStaysInside(new GamePage(page).settled().page());
    }

    /** Sent by the page, so that it goes through nginx with the browser's login. Gives the id in the answer. */
    private String post(Page page, String path, Map<String, ?> body) {
        return (String) page.evaluate("""
                async ([address, body]) => {
                  const answer = await fetch(address, { method: "POST", headers: { "Content-Type": "application/json" }, body });
                  if (!answer.ok) throw new Error(await answer.text());
                  return (await answer.json()).id;
                }""", List.of(site + path, Json.write(body)));
    }

    private void assertStaysInside(Page page) {
        assertThat(addressesOn(page, "[href], [src], [action]"))
                .as(page.url())
                .isNotEmpty()
                .filteredOn(address -> address.matches("https?://(localhost|127\\.0\\.0\\.1).*"))
                .allMatch(address -> address.startsWith(site + "/"));
    }

    private static List<String> addressesOn(Page page, String selector) {
        Object found = page.locator(selector).evaluateAll("""
                nodes => nodes.map(node => new URL(
                  node.getAttribute("href") ?? node.getAttribute("src") ?? node.getAttribute("action"), location).href)""");
        return ((List<?>) found).stream().map(String::valueOf).toList();
    }
}
