package rectangularia.rating;

/**
 * A player's strength on Elo's scale, where a lead of 400 points means ending ahead ten times as often as behind.
 *
 * @param margin half the width of the 95% interval
 */
public record Rating(double points, double margin, int games) {
    /** The points for one unit of the natural logarithm of the odds. */
    static final double SCALE = 400 / Math.log(10);

    double chanceToBeat(Rating other) {
        return 1 / (1 + Math.exp((other.points - points) / SCALE));
    }
}
