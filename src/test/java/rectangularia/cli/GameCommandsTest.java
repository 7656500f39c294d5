package rectangularia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestCommands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestStandings;

class GameCommandsTest {
    @TempDir
    Path folder;

    @Test
    void settlePricesTheExampleOfTheRules() throws IOException {
        Path owners = Files.writeString(folder.resolve("owners"), "X\nY\nY\nZ\nZ\nZ\n");
        JsonNode revenue = run("settle", "-m", "example", "--owners", owners, "--json")
                .json()
                .get("annualRevenue");
        assertThat(revenue.properties())
                .extracting(owner ->
                        owner.getKey() + " " + Math.round(owner.getValue().asDouble()))
                .containsExactly("X 100", "Y 200", "Z 200000", "- 0");
        Files.writeString(owners, "X\n");
        assertThat(run("settle", "-m", "example", "--owners", owners).err()).contains("1 owners", "6 links");
    }

    @Test
    void oneSeedGivesOneRecordWhichVerifies() throws IOException {
        JsonNode end = play(5, "a").json();
        play(5, "b");
        play(6, "c");
        assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
        assertThat(Files.mismatch(folder.resolve("a"), folder.resolve("c"))).isPositive();
        assertThat(end.get("type").asText()).isEqualTo("end");
        assertThat(run("verify", folder.resolve("a"), "--json").json()).isEqualTo(end);
    }

    @Test
    void ruleFlagsReachTheRecord() throws IOException {
        Path record = folder.resolve("record");
        String table = run(
                        "play",
                        "-m",
                        "example",
                        "-p",
                        "frugal",
                        "frugal",
                        "--budget",
                        "direct",
                        "--years",
                        3,
                        "--increment",
                        5,
                        "--switch-penalty",
                        0,
                        "--max-bids",
                        9,
                        "-t",
                        2,
                        "--save",
                        record)
                .out();
        assertThat(table).contains("Profit", "frugal 1", "frugal 2");
        assertThat(Files.readString(record))
                .contains(
                        "\"switchPenalty\":0.0,\"increment\":5,\"years\":3,\"budget\":\"direct\",\"maxBidsPerAuction\":9,\"turnSeconds\":2.0");
    }

    @Test
    void standingsDoNotDependOnTheNumberOfThreads() {
        JsonNode one = tournament("--threads", 1);
        assertThat(one.get("gamesFinished").asInt()).isEqualTo(2 * 4 * 3);
        assertThat(TestStandings.of(tournament("--threads", 3))).isEqualTo(TestStandings.of(one));
    }

    @Test
    void aTournamentSavesItsRecordsAndOneThatFailsStopsNoOther() throws IOException {
        Files.createDirectories(folder.resolve("games/game-2.jsonl"));
        TestCommands.Run run = run(
                "tournament",
                "--maps",
                "example",
                "-p",
                "random",
                "frugal",
                "--games",
                3,
                "--save",
                folder.resolve("games"),
                "--csv",
                folder.resolve("standings.csv"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Game 2 (seed", "1 of 3 games failed");
        assertThat(run("verify", folder.resolve("games/game-3.jsonl")).out()).contains("follow the rules");
        assertThat(Files.readAllLines(folder.resolve("standings.csv")))
                .hasSize(3)
                .anyMatch(line -> line.contains("frugal,2,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            play -m example -p frugal                                  | 2 to 16 players, not 1
            play -m example -p frugal nobody                           | nobody
            play -m nowhere -p frugal frugal                           | nowhere
            play -m example -p frugal frugal --years 0                 | years must be
            play -m example -p frugal frugal --save no/such/folder/x   | no such file or folder
            verify no-such-record                                      | no such file or folder
            verify pom.xml                                             | Event 0 (line 1) is wrong
            tournament --maps example -p frugal random --games 0       | at least one game
            serve --port 80                                            | is not a setting
            """)
    void badInputExitsWithTwoAndNamesTheCause(String line, String cause) {
        TestCommands.Run run = run((Object[]) line.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    private TestCommands.Run play(long seed, String file) {
        return run(
                "play",
                "-m",
                "grid",
                "-p",
                "random",
                "frugal",
                "traffic",
                "builder",
                "-s",
                seed,
                "--save",
                folder.resolve(file),
                "--json");
    }

    private static JsonNode tournament(String flag, int value) {
        return run(
                        "tournament",
                        "--maps",
                        "bypass",
                        "hub",
                        "-p",
                        "random",
                        "traffic",
                        "builder",
                        "--games",
                        3,
                        "-s",
                        9,
                        "--together",
                        "--leave-one-out",
                        "--json",
                        flag,
                        value)
                .json();
    }
}
