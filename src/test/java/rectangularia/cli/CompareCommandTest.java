package rectangularia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestCommands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.support.Json;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void itStopsWhenTheAnswerIsClearAndKeepsTheGamesThatDifferMost() throws IOException {
        JsonNode result = run("compare", "builder", "frugal", "-s", 1, "--save", folder, "--json")
                .json();

        assertThat(result.get("verdict").asText()).isEqualTo("BETTER");
        assertThat(result.get("pairs").asInt()).isBetween(10, 60);
        assertThat(result.at("/interval/low").asDouble()).isPositive();
        assertThat(folder.toFile().list()).hasSize(6);
        JsonNode pair = result.at("/furthestApart/0");
        JsonNode newer = start(pair.get("newRecord"));
        JsonNode older = start(pair.get("oldRecord"));
        for (String shared : new String[] {"/seed", "/map", "/companies/1", "/companies/2", "/companies/3"}) {
            assertThat(newer.at(shared)).isEqualTo(older.at(shared));
        }
        assertThat(run("verify", pair.get("newRecord").asText(), "--json")
                        .json()
                        .at("/results/0/profit"))
                .isEqualTo(pair.get("newProfit"));

        assertThat(run("compare", "frugal", "builder", "-s", 1, "--save", folder)
                        .out())
                .startsWith("frugal is worse than builder.")
                .contains("In " + result.get("pairs") + " pairs", "-old.jsonl");
    }

    @Test
    void deterministicBotsOnOneMapAreNotTakenForManyGames() {
        assertThat(run("compare", "traffic", "frugal", "-m", "hub", "-p", "builder", "-s", 1, "--save", folder)
                        .out())
                .contains("Cannot tell", "nearly repeated an earlier one", "More maps and rivals would help");
    }

    @Test
    void badInputIsNamed() {
        assertThat(run("compare", "frugal", "nobody").err()).contains("There is no bot called \"nobody\"");
        assertThat(run("compare", "frugal", "random", "--games", 0).status()).isEqualTo(2);
    }

    private static JsonNode start(JsonNode record) throws IOException {
        return Json.read(Files.readAllLines(Path.of(record.asText())).get(0), JsonNode.class);
    }
}
