package rectangularia.network.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;

/** A map's three files as text, with | for a line break. Tests replace one file of a small clean map. */
public record Typed(String geography, String infrastructure, String transit) {
    static final Typed CLEAN =
            new Typed("Zürich,10,20|St Ives,310,20|Bern,310,420", "Zürich,St Ives|St Ives,Bern", "Zürich,Bern,1200");

    Typed with(MapFile file, String text) {
        return new Typed(
                file == MapFile.GEOGRAPHY ? text : geography,
                file == MapFile.INFRASTRUCTURE ? text : infrastructure,
                file == MapFile.TRANSIT ? text : transit);
    }

    String text(MapFile file) {
        return switch (file) {
            case GEOGRAPHY -> geography;
            case INFRASTRUCTURE -> infrastructure;
            case TRANSIT -> transit;
        };
    }

    static byte[] bytes(String text) {
        return text.replace('|', '\n').getBytes(UTF_8);
    }

    CheckedMap read() {
        return MapReader.read("test", bytes(geography), bytes(infrastructure), bytes(transit));
    }

    RailMap map() {
        return read().map();
    }

    List<String> warnings() {
        return read().warnings();
    }

    List<String> errors() {
        return errorsOf(this::read);
    }

    public static List<String> errorsOf(Runnable reading) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, reading::run);
        if (refusal == null) {
            throw new AssertionError("The map was accepted");
        }
        return refusal.problems();
    }
}
