package rectangularia.server.maps;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rectangularia.network.RailMap;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.network.generator.MapGenerator.Style;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;

/** A request to the generator. What is left out has the same default as on the command line. */
public record MapRecipe(
        @Nullable String name,
        @Nullable String style,
        @Nullable Integer towns,
        @Nullable Double parallel,
        @Nullable Long seed) {

    public CheckedMap generate() {
        RailMap map = MapGenerator.generate(
                style == null ? MapGenerator.DEFAULT_STYLE : styleCalled(style),
                Objects.requireNonNullElse(towns, MapGenerator.DEFAULT_TOWNS),
                Objects.requireNonNullElse(parallel, MapGenerator.DEFAULT_PARALLEL_SHARE),
                seed == null ? Seeds.fresh() : seed);
        String title = name == null || name.isBlank() ? map.name() : Names.check("map", name);
        return new CheckedMap(new RailMap(title, map.towns(), map.links(), map.transit()), List.of());
    }

    private static Style styleCalled(String name) {
        return Arrays.stream(Style.values())
                .filter(style -> style.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The style must be one of "
                        + Arrays.stream(Style.values()).map(Style::toString).collect(Collectors.joining(", ")) + "."));
    }
}
