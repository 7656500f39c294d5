package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.build.BuiltBot;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.match.Conduct;
import rectangularia.hosting.match.SeatReport;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.protocol.GivenParameters;
import rectangularia.network.RailMap;
import rectangularia.testing.TestMaps;

class LightBotsTest {
    private static final RailMap SMALL = TestMaps.example();

    @TempDir
    Path cache;

    @Test
    void aBotDoesWithoutTheSlowCompilerOnlyWhereItWasLight() {
        assertThat(isLight("first", Rules.DEFAULT, SMALL)).isFalse();

        played(Rules.DEFAULT, report(0.2, 0.1));

        assertThat(isLight("first", Rules.DEFAULT, SMALL)).isTrue();
        assertThat(isLight("edited", Rules.DEFAULT, SMALL)).isFalse();
        assertThat(isLight("first", Rules.CLASSROOM, SMALL)).isFalse();
        assertThat(isLight("first", Rules.DEFAULT, SMALL, TestMaps.doubledLine(3)))
                .isFalse();
    }

    @Test
    void oneHeavyGameOrOneTurnNearItsLimitTakesThatBack() {
        for (SeatReport heavy : List.of(report(0.6, 0.01), report(0.3, 0.3))) {
            played(Rules.DEFAULT, report(0.2, 0.1));

            played(Rules.DEFAULT, heavy, report(0.2, 0.1));

            assertThat(isLight("first", Rules.DEFAULT, SMALL)).isFalse();
        }
    }

    private void played(Rules rules, SeatReport... reports) {
        LightBots light = lightBots("first", rules, SMALL);
        List.of(reports).forEach(report -> light.hear(0, 0, report));
        light.remember();
    }

    private boolean isLight(String build, Rules rules, RailMap... maps) {
        HostedBot fitted = (HostedBot) lightBots(build, rules, maps).fitted().get(0);
        return fitted.built().launch().command().contains("-XX:TieredStopAtLevel=1");
    }

    private LightBots lightBots(String build, Rules rules, RailMap... maps) {
        BuiltBot built = new BuiltBot(new Launch(List.of("java", build), null, List.of(), Map.of()), true, "", null);
        HostedBot bot =
                new HostedBot("bot", "1", built, null, Sandbox.none("none runs"), null, null, GivenParameters.NONE);
        return new LightBots(new BotCache(cache), List.of(bot), List.of(maps), rules);
    }

    private static SeatReport report(double cpuSeconds, double slowestTurn) {
        return new SeatReport(cpuSeconds, cpuSeconds, slowestTurn, Double.POSITIVE_INFINITY, "", Conduct.CLEAN);
    }
}
