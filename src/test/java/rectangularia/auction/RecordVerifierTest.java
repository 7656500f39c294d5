package rectangularia.auction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.network.files.MapReader;
import rectangularia.server.storage.Gzip;
import rectangularia.support.BadInputException;
import rectangularia.testing.TestRecords;

class RecordVerifierTest {
    private static final String RECORD = new String(TestRecords.example("X", "Y", "Z"), UTF_8);
    private static final List<String> LINES = RECORD.lines().toList();

    @Test
    void aTrueRecordHoldsAlsoGzippedOrWithWindowsLineEnds() throws IOException {
        for (byte[] form : List.of(
                RECORD.getBytes(UTF_8), Gzip.pack(RECORD), ("\uFEFF" + RECORD.replace("\n", "\r\n")).getBytes(UTF_8))) {
            assertThat(verify(form).events()).isEqualTo(LINES.size());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format":1            | "format":2            | this release reads format 1
            "budget":1335333      | "budget":1335334      | the budget is 1,335,333
            "minimumBids":[0      | "minimumBids":[5      | the minimum bid of A-B is 0
            "links":[[0,1]        | "links":[[0,9]        | names a town not on the map
            "number":2            | "number":3            | auction 2 opens here
            "amount":200000       | "amount":100001       | the bid is illegal: A-B needs at least 110,000
            "amount":200000       | "amount":200000.5     | "amount" cannot be 200000.5
            "company":1,"links"   | "company":2,"links"   | it is the turn of company 1 (Y)
            300000,"capped"       | 1,"capped"            | awards A-B to company 0 (X) for 300,000
            "out":"auction"       | "out":"game"          | ILLEGAL_BID does not put a company out of the game
            "type":"pass"         | "type":"wink"         | "wink" is not a known type
            "annualRevenue":100.0 | "annualRevenue":101.0 | company 0 (X) earns 100 a year
            "rank":1              | "rank":2              | company 2 (Z) has rank 1
            "unsold":[]           | "unsold":[1]          | the unsold links are []
            """)
    void theFirstWrongEventIsNamedWithWhatIsRight(String right, String wrong, String explanation) {
        int at = RECORD.indexOf(right);
        long event = RECORD.substring(0, at).chars().filter(c -> c == '\n').count();
        String edited = RECORD.substring(0, at) + wrong + RECORD.substring(at + right.length());
        assertRefused(edited, "Event " + event + " (line " + (event + 1) + ") is wrong: ", explanation);
    }

    @Test
    void noEventCanBeLeftOutOrRepeated() {
        for (int event = 0; event < LINES.size(); event++) {
            List<String> lines = new ArrayList<>(LINES);
            lines.remove(event);
            assertRefused(String.join("\n", lines), "Event " + event + " ", "is wrong");
            lines.addAll(event, List.of(LINES.get(event), LINES.get(event)));
            assertRefused(String.join("\n", lines), "Event " + (event + 1) + " ", "is wrong");
        }
    }

    @Test
    void whatIsNoRecordIsRefusedPlainly() {
        assertRefused("", "Event 0 ", "the file is empty");
        assertRefused("null", "Event 0 ", "is wrong");
        assertRefused("A,0,0\nB,1,1\n", "Event 0 ", "not valid JSON");
        assertRefused(RECORD + "null", "Event " + LINES.size() + " ", "is wrong");
    }

    @Test
    void anEventThatWouldFillTheHeapIsRefusedBeforeItIsBuilt() {
        assertRefused(
                RECORD.replace("\"minimumBids\":[", "\"minimumBids\":[" + "0,".repeat(20_000)),
                "Event 0 ",
                "over 10000 entries");
        assertRefused(
                RECORD.replace("\"companies\":[", "\"companies\":[" + "\"a\",".repeat(20_000)),
                "Event 0 ",
                "over 10000 entries");
        assertRefused(RECORD.replace("a bypass", "x".repeat(2 << 20)), "Event ", "longer than any event can be");
    }

    @Test
    void transitMayBeLongerThanAnyOtherList() throws IOException {
        byte[] record = TestRecords.scripted(MapReader.open("provinces").map(), List.of("X", "Y"));
        assertThat(verify(record).start().map())
                .isEqualTo(MapReader.open("provinces").map());
    }

    @Property(seed = "20261220", tries = 2000)
    void aDamagedByteIsNeverAnythingButBadInput(@ForAll @IntRange(max = 1_000_000) int place, @ForAll byte value) {
        byte[] damaged = RECORD.getBytes(UTF_8);
        damaged[place % damaged.length] = value;
        assertThat(catchThrowable(() -> verify(damaged)))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown)
                                .isInstanceOf(BadInputException.class)
                                .hasMessageStartingWith("Event "));
    }

    private static void assertRefused(String record, String start, String explanation) {
        assertThatThrownBy(() -> verify(record.getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(start)
                .hasMessageContaining(explanation);
    }

    private static RecordVerifier.Verified verify(byte[] record) throws IOException {
        return RecordVerifier.verify(new ByteArrayInputStream(record), (event, state) -> {});
    }
}
