package rectangularia.debrief;

import com.fasterxml.jackson.annotation.JsonFormat;

/**
 * One company's figure for one {@link Measure} in one game.
 *
 * @param highAt the position in the record that best shows a high figure
 * @param lowAt the same for a low one
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record Observation(double value, int highAt, int lowAt) {
    static final int NOWHERE = 0;

    int at(boolean high) {
        return high ? highAt : lowAt;
    }
}
