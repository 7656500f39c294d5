package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.RevenueModel;
import rectangularia.testing.TestMaps;

class SampleMapsTest {
    @Test
    void theIndexNamesEveryFolder() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("sample-maps"))) {
            assertThat(SampleMaps.all())
                    .extracting(SampleMap::name)
                    .containsExactlyInAnyOrderElementsOf(entries.filter(Files::isDirectory)
                            .map(folder -> folder.getFileName().toString())
                            .toList());
        }
    }

    @Test
    void everySampleSaysWhatItTeachesAndHasNoWarning() {
        assertThat(SampleMaps.all()).isNotEmpty().allSatisfy(sample -> {
            assertThat(sample.about()).hasSizeBetween(40, 200);
            assertThat(sample.read().warnings()).isEmpty();
            assertThat(sample.read().map().towns()).hasSizeBetween(6, 150);
        });
    }

    @Test
    void theExampleIsThatOfTheRules() {
        assertThat(MapReader.open("example").map())
                .extracting(RailMap::towns, RailMap::links, RailMap::transit)
                .containsExactly(
                        TestMaps.example().towns(),
                        TestMaps.example().links(),
                        TestMaps.example().transit());
    }

    @Test
    void theBypassWinsOnceTheMainLineHasTwoOwners() {
        RailMap map = MapReader.open("bypass").map();
        RevenueModel model = new RevenueModel(map, 200);
        int gap = 7;
        double oneOwner =
                model.price(Ownership.of(new int[] {0, 0, 0, 0, 0, 0, 0, 2, 2})).passengers(gap);
        double twoOwners =
                model.price(Ownership.of(new int[] {0, 0, 0, 1, 1, 1, 1, 2, 2})).passengers(gap);
        assertThat(map.linkName(gap)).isEqualTo("Wexcombe-Windy Gap");
        assertThat(twoOwners).isGreaterThanOrEqualTo(oneOwner + map.transit().between(1, 6));
    }

    @Test
    void aSampleIsAlsoFoundByItsTitleInAnyCase() {
        assertThat(MapReader.open("the WHEEL")).isEqualTo(MapReader.open("hub"));
    }
}
