package rectangularia.network.importing;

import java.util.Arrays;

/** A trip of a feed. A large feed has millions of stop times, so each is packed into a long. */
final class FeedTrip {
    private final String route;
    private long[] stopTimes = new long[0];
    private int size;
    private double departures;

    FeedTrip(String route) {
        this.route = route;
    }

    String route() {
        return route;
    }

    /** @param calls false where the train only passes through */
    void add(int sequence, int stop, boolean calls) {
        if (size == stopTimes.length) {
            stopTimes = Arrays.copyOf(stopTimes, size + size / 2 + 4);
        }
        stopTimes[size++] = (long) sequence << 32 | (long) stop << 1 | (calls ? 1 : 0);
    }

    /** To be called after the last {@link #add}, since a feed may list stop times in any order. */
    void sort() {
        Arrays.sort(stopTimes, 0, size);
    }

    int size() {
        return size;
    }

    int stop(int index) {
        return (int) stopTimes[index] >> 1;
    }

    boolean calls(int index) {
        return (stopTimes[index] & 1) == 1;
    }

    void repeat(double times) {
        departures += times;
    }

    /** One, unless frequencies.txt repeats the trip. */
    double trains() {
        return Math.max(1, departures);
    }
}
