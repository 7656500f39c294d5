package rectangularia.debrief;

/**
 * One company's figure for one {@link Measure} in one game.
 *
 * @param highAt the position in the record that best shows a high figure
 * @param lowAt the same for a low one
 */
record Observation(double value, int highAt, int lowAt) {
    static final int NOWHERE = 0;
}
