package rectangularia.debrief;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.util.Map;

/** One company's {@link Observation} of each measure in a game. They are packed, since a debrief reads a great many. */
final class Figures {
    private static final int EACH = Double.BYTES + 2 * Integer.BYTES;

    private final ByteBuffer packed;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Figures(byte[] packed) {
        this.packed = ByteBuffer.wrap(packed);
    }

    static Figures of(Map<Measure, Observation> observed) {
        ByteBuffer packed = ByteBuffer.allocate(EACH * Measure.values().length);
        Observation none = new Observation(Double.NaN, Observation.NOWHERE, Observation.NOWHERE);
        for (Measure measure : Measure.values()) {
            Observation seen = observed.getOrDefault(measure, none);
            packed.putDouble(measure.round(seen.value())).putInt(seen.highAt()).putInt(seen.lowAt());
        }
        return new Figures(packed.array());
    }

    /** The figure, or NaN if the company has none for this measure in the game. */
    double of(Measure measure) {
        return packed.getDouble(placeOf(measure));
    }

    int at(Measure measure, boolean high) {
        return packed.getInt(placeOf(measure) + Double.BYTES + (high ? 0 : Integer.BYTES));
    }

    @JsonValue
    byte[] bytes() {
        return packed.array();
    }

    @SuppressWarnings("EnumOrdinal") // Raise GameFacts.METHOD if the order of the measures changes.
    private static int placeOf(Measure measure) {
        return EACH * measure.ordinal();
    }
}
