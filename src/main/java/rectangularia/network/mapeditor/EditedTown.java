package rectangularia.network.mapeditor;

import org.jspecify.annotations.Nullable;
import rectangularia.network.Town;

/** @param original its number among the copied figures; null if its travellers come from its population */
public record EditedTown(
        String name,
        double x,
        double y,
        double population,
        @Nullable Integer original) {
    Town town() {
        return new Town(name, x, y);
    }
}
