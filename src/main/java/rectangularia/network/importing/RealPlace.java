package rectangularia.network.importing;

import java.util.List;

/** A station where its source puts it. In degrees, x is the longitude and y the latitude. */
record RealPlace(String name, double x, double y) {
    /** Platforms of one name are one station within this distance, and separate stations beyond it. */
    static final double STATION_KM = 0.4;

    /** The medians, which a few strays do not move. */
    static RealPlace middleOf(List<RealPlace> places) {
        double[] xs = places.stream().mapToDouble(RealPlace::x).sorted().toArray();
        double[] ys = places.stream().mapToDouble(RealPlace::y).sorted().toArray();
        return new RealPlace("", xs[xs.length / 2], ys[ys.length / 2]);
    }

    RealPlace called(String other) {
        return new RealPlace(other, x, y);
    }

    boolean isLocated() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    /** Tables write an unknown position as 0, 0, which is open sea. */
    boolean isOnEarth() {
        return Math.abs(y) <= 90 && Math.abs(x) <= 360 && (x != 0 || y != 0);
    }

    /** In km for degrees, and otherwise in the source's own unit. */
    double distanceTo(RealPlace other, Axes axes) {
        return axes == Axes.DEGREES ? Globe.km(this, other) : Math.hypot(x - other.x, y - other.y);
    }

    boolean sharesStationWith(RealPlace other, Axes axes) {
        return distanceTo(other, axes) <= (axes == Axes.DEGREES ? STATION_KM : 0);
    }
}
