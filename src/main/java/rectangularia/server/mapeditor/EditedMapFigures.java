package rectangularia.server.mapeditor;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.Transit;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.mapeditor.EditedMap;
import rectangularia.server.maps.MapSurvey;
import rectangularia.support.BadInputException;

/**
 * What the editor shows of the map that it holds.
 *
 * @param survey null while there are errors
 * @param journeys the travellers between the town that was asked about and each town
 */
record EditedMapFigures(@Nullable MapSurvey survey, List<Double> journeys, List<String> errors, List<String> warnings) {
    static EditedMapFigures of(EditedMap edited, @Nullable Integer town) {
        try {
            CheckedMap checked = edited.toMap();
            List<Double> journeys = journeys(edited, checked.map().transit(), town);
            return new EditedMapFigures(MapSurvey.of(checked.map()), journeys, List.of(), checked.warnings());
        } catch (BadInputException e) {
            // A drawing with errors is not a valid map, but its journeys can still be shown.
            return new EditedMapFigures(null, journeys(edited, edited.transit(), town), e.problems(), List.of());
        }
    }

    private static List<Double> journeys(EditedMap edited, Transit transit, @Nullable Integer town) {
        return town == null || town < 0
                ? List.of()
                : IntStream.range(0, edited.towns().size())
                        .mapToObj(other -> transit.between(town, other))
                        .toList();
    }
}
