package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.network.RailMap;

class MapWriterTest {
    @TempDir
    Path work;

    @Test
    void cleanFilesHaveNoHeaderNoExponentsAndWholeTravellers() throws IOException {
        MapWriter.writeFolder(new Typed("Town;X;Y|Zürich;1e-5;2e5|B;10,5;0", "b;ZÜRICH", "B;Zürich;12,6").map(), work);
        assertThat(Files.readString(work.resolve("geography"))).isEqualTo("Zürich,0.00001,200000\nB,10.5,0\n");
        assertThat(Files.readString(work.resolve("infrastructure"))).isEqualTo("B,Zürich\n");
        assertThat(Files.readString(work.resolve("transit"))).isEqualTo("Zürich,B,13\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Washington, DC", "=1+1", "a;=1+1", "@home", "-5", "#1", "\"Old\" Town", "'=x", "'s Gravendeel"})
    void anyNameIsOneInertFieldAndReadsBack(String name) throws IOException {
        String typed = '"' + (name.startsWith("'=") ? "'" : "") + name.replace("\"", "\"\"") + '"';
        RailMap map = new Typed(typed + ",0,0|B,1,1", typed + ",B", typed + ",B,1").map();
        assertThat(map.towns().get(0).name()).isEqualTo(name);

        MapWriter.writeFolder(map, work.resolve("test"));
        for (MapFile file : MapFile.values()) {
            String line = Files.readAllLines(work.resolve("test/" + file)).get(0);
            assertThat(line.split("[,;]", -1)).hasSize(file.fields());
            assertThat(line).doesNotMatch("[=+\\-@\"#].*");
        }
        assertThat(MapReader.open(work.resolve("test").toString()).map()).isEqualTo(map);
    }

    @Test
    void aMapWithNoTravellersStillReadsBack() throws IOException {
        RailMap map = new Typed("A,0,0|B,1,1", "A,B", "A,B,0").map();
        MapWriter.writeFolder(map, work.resolve("test"));
        assertThat(MapReader.open(work.resolve("test").toString()).map()).isEqualTo(map);
    }
}
