package rectangularia.server.halls;

import org.jspecify.annotations.Nullable;

/**
 * A browser that has given a game's code.
 *
 * @param number counts up in the order of arrival, and is never used twice
 * @param name empty for someone who has only watched
 * @param company null unless the person plays
 * @param removed whether the host has barred the browser and the name from playing
 */
record HallPerson(
        int number, String browser, String name, @Nullable Integer company, boolean watching, boolean removed) {
    boolean plays() {
        return company != null;
    }

    boolean playsFor(int other) {
        return company != null && company == other;
    }

    HallPerson seatedIn(int other) {
        return new HallPerson(number, browser, name, other, false, false);
    }

    HallPerson unseated(boolean isRemoved) {
        return new HallPerson(number, browser, name, null, watching, isRemoved);
    }
}
