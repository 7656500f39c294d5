package rectangularia.server.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.Transit;
import rectangularia.network.draft.MapDraft;
import rectangularia.network.files.CheckedMap;
import rectangularia.server.maps.MapSurvey;
import rectangularia.support.BadInputException;

/**
 * What the editor shows of a draft.
 *
 * @param survey null while there are errors
 * @param journeys the travellers between the town that was asked about and each town
 */
record DraftFigures(@Nullable MapSurvey survey, List<Double> journeys, List<String> errors, List<String> warnings) {
    static DraftFigures of(MapDraft draft, @Nullable Integer town) {
        try {
            CheckedMap checked = draft.toMap();
            List<Double> journeys = journeys(draft, checked.map().transit(), town);
            return new DraftFigures(MapSurvey.of(checked.map()), journeys, List.of(), checked.warnings());
        } catch (BadInputException e) {
            // A drawing that is not yet a map still has travellers.
            return new DraftFigures(null, journeys(draft, draft.transit(), town), e.problems(), List.of());
        }
    }

    private static List<Double> journeys(MapDraft draft, Transit transit, @Nullable Integer town) {
        return town == null || town < 0
                ? List.of()
                : IntStream.range(0, draft.towns().size())
                        .mapToObj(other -> transit.between(town, other))
                        .toList();
    }
}
