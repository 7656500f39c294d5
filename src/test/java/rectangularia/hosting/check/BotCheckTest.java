package rectangularia.hosting.check;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotHost;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.Sandbox;
import rectangularia.testing.Needs;

class BotCheckTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsLinux() {
        Needs.that(Conversation.seesWaiting(), "Linux's /proc");
    }

    private BotCheck check(String source, Rules rules, CheckTime time) throws IOException {
        BotHost host = new BotHost(folder.resolve("cache"), Sandbox.detect());
        return BotCheck.of(host.load(write(folder.resolve("bot"), "bot.py", source)), rules, time);
    }

    @Test
    void aSleeperFailsAndIsToldOfItsWait() throws IOException {
        BotCheck check = check(python("time.sleep(9)"), Rules.DEFAULT, new CheckTime(40, 0.3));

        assertThat(check.problems())
                .singleElement()
                .asString()
                .startsWith("It finished no check game. On a plain map it slept or waited for ");
        assertThat(check.droppedOut()).isTrue();
        assertThat(check.text()).doesNotContain("nothing wrong");
    }

    @Test
    void aSlowBotFailsAndIsToldOfItsCpuTime() throws IOException {
        BotCheck check = check(python("burn(0.9)"), Rules.DEFAULT, new CheckTime(0.5, 0.3));

        assertThat(check.problems())
                .containsExactly("It finished no check game. On a plain map it used 0.5 s of CPU in its turns.");
        assertThat(check.droppedOut()).isTrue();
    }

    @Test
    void finishingOneGameIsEnough() throws IOException {
        String slowWithSevenLinks = python("if len(start['minimumBids']) == 7: burn(0.9)");

        BotCheck check = check(slowWithSevenLinks, Rules.DEFAULT, new CheckTime(0.5, 0.3));

        assertThat(check.problems()).isEmpty();
        assertThat(check.droppedOut()).isFalse();
        assertThat(check.games()).hasSize(2).last().asString().endsWith("before the check's time ran out.");
    }

    @Test
    void overdrawingTheUsersOwnBankIsAFoul() throws IOException {
        BotCheck check = check(python("time.sleep(9)"), Rules.DEFAULT.withLinkSeconds(0.02), CheckTime.USUAL);

        assertThat(check.problems()).singleElement().asString().contains("It took too long", "bank held 0.12 s");
    }

    @Test
    void checkGamesAreBriskAndBankedUnlessTheUserChoseOtherwise() {
        Rules chosen = Rules.DEFAULT.withMaxBidsPerAuction(50).withLinkSeconds(1);

        assertThat(CheckTime.USUAL.rulesFor(Rules.DEFAULT))
                .isEqualTo(Rules.DEFAULT.withBriskAfter(0).withGameSeconds(40));
        assertThat(CheckTime.USUAL.rulesFor(chosen)).isEqualTo(chosen);
        assertThat(CheckTime.USUAL.rulesFor(Rules.DEFAULT.withTimeLimits(0, 0)).hasBank())
                .isFalse();
    }
}
