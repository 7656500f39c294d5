package rectangularia.network;

/** A point of the country, in km. As on a screen, y grows downwards. */
public record Town(String name, double x, double y) {
    /** The straight distance to another town, in km. It uses sqrt, which unlike hypot is the same on every machine. */
    public double kmTo(Town other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
