package rectangularia.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestCommands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.TestCommands.Run;

class MapCommandsTest {
    @TempDir
    Path work;

    @Test
    void checkGivesFiguresAndPutsWarningsInBothPlaces() throws IOException {
        write("A,0,0\nB,30,40\nC,5,5\n", "A,B\nA,B\n", "A,B,7\n");
        Run run = run("map", "check", work, "--json");
        JsonNode report = run.json();
        assertThat(report.get("towns").asInt()).isEqualTo(3);
        assertThat(report.get("links").asInt()).isEqualTo(2);
        assertThat(report.get("tenYearRevenue").asDouble()).isEqualTo(3500);
        assertThat(report.get("minimumBids")).hasToString("[1750,1750]");
        assertThat(report.get("warnings").get(0).asText()).contains("\"C\" has no link");
        assertThat(run.err()).contains("warning: geography:3: \"C\" has no link");
        assertThat(run("map", "check", work).out()).containsPattern("Ten-year revenue +3,500");
    }

    @Test
    void checkPrintsEveryErrorAndExitsWithTwo() throws IOException {
        write("A,0,0\nB,30,40\n", "A,B\nA,A\n", "A,B,-7\n");
        Run run = run("map", "check", work, "--json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).hasSize(2).allMatch(line -> line.matches("(infrastructure:2|transit:1): .*"));
    }

    @Test
    void generateWritesAFolderOrAZipThatCheckReads() {
        for (Path target : new Path[] {work.resolve("new/ring"), work.resolve("zips/ring.zip")}) {
            JsonNode made = run("map", "generate", target, "--style", "ring", "--towns", 12, "-s", 3, "--json")
                    .json();
            assertThat(made.get("name").asText()).isEqualTo("ring-12-3");
            assertThat(run("map", "check", target, "--json").json().get("minimumBids"))
                    .isEqualTo(made.get("minimumBids"));
        }
    }

    @Test
    void importWritesAMapThatCheckReadsAndSaysWhatItGuessed() throws IOException {
        write("name,lat,lon\nSouth,50,0\nNorth,54,0\n", "South,North\n", "");
        Path target = work.resolve("made");
        Run run = run(
                "map",
                "import",
                target,
                "--towns",
                work.resolve("geography"),
                "--links",
                work.resolve("infrastructure"),
                "--column",
                "y=lat",
                "--json");
        assertThat(run.err()).contains("\"lon\" as x").doesNotContain("as y");
        assertThat(run("map", "check", target, "--json").json()).isEqualTo(run.json());
        assertThat(run("map", "import", work.resolve("other")).err()).contains("--towns and --links");
    }

    @Test
    void generateNeverOverwrites() throws IOException {
        write("mine", "mine", "mine");
        assertThat(run("map", "generate", work).status()).isEqualTo(2);
        assertThat(work.resolve("geography")).hasContent("mine");
    }

    @Test
    void settleReadsOwnersInAnyEncoding() throws IOException {
        String owners = "Zoë\r\nY\r\nY\r\nZoë\r\nZoë\r\nZoë\r\n";
        Path file = work.resolve("owners");
        for (byte[] saved : new byte[][] {
            owners.getBytes(UTF_16), ("\uFEFF" + owners).getBytes(UTF_8), owners.getBytes("windows-1252")
        }) {
            Files.write(file, saved);
            assertThat(run("settle", "-m", "example", "--owners", file, "--json")
                            .json()
                            .get("annualRevenue")
                            .fieldNames())
                    .toIterable()
                    .containsExactly("Zoë", "Y", "-");
        }
    }

    private void write(String geography, String infrastructure, String transit) throws IOException {
        Files.writeString(work.resolve("geography"), geography);
        Files.writeString(work.resolve("infrastructure"), infrastructure);
        Files.writeString(work.resolve("transit"), transit);
    }
}
