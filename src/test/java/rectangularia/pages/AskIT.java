package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class AskIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void aTurnOfYourOwnShowsItsLogTheCommandAndWhatTheNewestVersionWouldDo() {
        TestBots.sandbox();
        String source = TestBots.python("pass").replace("turn += 1", "turn += 1; log('<b>old</b>', turn)");
        upload(source);
        String id = client.playGame("example", 1, "asked", "frugal");
        upload(source.replace("old", "new"));
        int end = client.record(id).size();
        GamePage game = new GamePage(browser.open(client.address() + "/games/" + id + "?at=" + end + "&tab=bots"));

        game.click("[aria-label='Log of asked']");
        assertThat(game.find("#log .now")).hasText(Pattern.compile("^The end"));
        game.click("#log pre button >> nth=1");
        assertThat(game.find("#log .now")).hasText(Pattern.compile("^Auction \\d, turn \\d<b>old</b> 2"));
        String turn = game.find("#log .now button").textContent();
        int at = game.position() - 1;
        assertThat(client.record(id).get(at).get("company").asInt()).isZero();

        game.click("#tab-bids");
        assertThat(game.find("#feed .pass")).hasCount(0);
        game.click("#show-passes");
        assertThat(game.find("#feed .pass").first()).isVisible();
        assertThat(game.find("#feed .ask")).hasCount(2);
        game.click("#feed .ask >> nth=0");
        assertThat(game.find("#asked-title")).hasText(turn);
        assertThat(game.find("#asked-log")).hasText("<b>old</b> 2");
        assertThat(game.find("#ask-command")).containsText("bot ask asked game-" + id + ".jsonl --at " + at);

        game.click("#ask-current");
        assertThat(game.find("#current-move h3")).hasText("Version 2 would do the same");
        assertThat(game.find("#current-move pre")).hasText("<b>new</b> 2");
        assertThat(game.click("#previous-auction").find("#asked")).isHidden();
    }

    private void upload(String source) {
        client.upload("/api/bots", Map.of("name", "asked", "file:bot.py", source.getBytes(StandardCharsets.UTF_8)))
                .expect(201);
    }
}
