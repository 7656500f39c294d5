package rectangularia.network.importing;

import java.util.Arrays;
import java.util.Locale;
import rectangularia.support.BadInputException;

/** What the x and y of a table of towns mean. */
public enum Axes {
    DEGREES("degrees of longitude and latitude"),
    Y_UP("a plane on which y grows northwards"),
    Y_DOWN("a plane on which y grows downwards, as on a screen");

    final String meaning;

    Axes(String meaning) {
        this.meaning = meaning;
    }

    public static Axes called(String name) {
        return Arrays.stream(values())
                .filter(axes -> axes.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The axes must be degrees, y-up or y-down."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
