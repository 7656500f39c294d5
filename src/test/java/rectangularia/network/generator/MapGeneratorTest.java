package rectangularia.network.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.MapReader;
import rectangularia.network.files.MapWriter;
import rectangularia.network.files.Typed;
import rectangularia.network.generator.MapGenerator.Style;
import rectangularia.support.Json;
import rectangularia.support.Seeds;

class MapGeneratorTest {
    /** No warning means connected, inside the border and with no two towns at one point. */
    @ParameterizedTest
    @EnumSource
    void everySizeHasItsTownsAndReadsBackWithNoWarning(Style style) throws IOException {
        for (int towns : IntStream.concat(IntStream.rangeClosed(4, 70), IntStream.of(151, 400))
                .toArray()) {
            RailMap map = MapGenerator.generate(style, towns, 0.2, towns);
            ByteArrayOutputStream zip = new ByteArrayOutputStream();
            MapWriter.writeZip(map, zip);
            CheckedMap read = MapReader.readZip(map.name(), zip.toByteArray());
            assertThat(map.towns()).hasSize(towns);
            assertThat(read.map()).isEqualTo(map);
            assertThat(read.warnings()).as(map.name()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLargestMapIsWithinTheLimits(Style style) {
        RailMap map = MapGenerator.generate(style, MapLimits.MAX_TOWNS, 1, 1);
        assertThat(map.towns().stream().map(Town::name).distinct()).hasSize(MapLimits.MAX_TOWNS);
        assertThat(map.links()).hasSizeLessThanOrEqualTo(MapLimits.MAX_LINKS);
    }

    @ParameterizedTest
    @EnumSource
    void theShareOfParallelLinksIsMet(Style style) {
        int single = MapGenerator.generate(style, 60, 0, 5).links().size();
        RailMap map = MapGenerator.generate(style, 60, 0.25, 5);
        long inPairs = IntStream.range(0, map.links().size())
                .filter(link -> map.parallels(link).size() == 2)
                .count();
        assertThat(inPairs).isEqualTo(2 * Math.round(0.25 * single));
        assertThat(map.links()).hasSize(single + (int) inPairs / 2);
    }

    @Test
    void nearTownsHaveMoreTravellersThanFarOnes() {
        RailMap map = MapGenerator.generate(Style.GRID, 100, 0, 1);
        double near = 0;
        double far = 0;
        for (int town = 0; town < 30; town++) {
            near += map.transit().between(town, town + 12);
            far += map.transit().between(town, town + 70);
        }
        assertThat(near).isGreaterThan(3 * far);
    }

    /** People share seeds, so a change to these digests breaks a promise. */
    @ParameterizedTest
    @CsvSource({"GRID,a26a8d3fe1ec6cde", "HUB,403f6de5dfe5d0a4", "RING,0ad61c4374ac890f", "CLUSTERS,015e58be701d373b"})
    void aSeedAlwaysGivesTheSameMap(Style style, String digest) {
        byte[] json = Json.write(MapGenerator.generate(style, 50, 0.1, 7)).getBytes(StandardCharsets.UTF_8);
        assertThat(HexFormat.of().formatHex(Seeds.sha256().digest(json), 0, 8)).isEqualTo(digest);
        assertThat(MapGenerator.generate(style, 50, 0.1, 8).towns())
                .isNotEqualTo(MapGenerator.generate(style, 50, 0.1, 7).towns());
    }

    @ParameterizedTest
    @CsvSource({"3,0,number of towns", "2001,0,number of towns", "9,-0.1,share", "9,20,share", "9,NaN,share"})
    void aSizeOrShareOutOfRangeIsRefused(int towns, double share, String cause) {
        assertThat(Typed.errorsOf(() -> MapGenerator.generate(Style.RING, towns, share, 1))
                        .get(0))
                .contains(cause);
    }
}
