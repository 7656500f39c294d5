package rectangularia.tournament;

/** A count of scaled ranks, with their sum and the sum of their squares. */
final class Sums {
    /** Every number of rivals and every way to share a win divides this, so ranks and wins add up as whole numbers. */
    static final long UNIT = 720_720;

    private int count;
    private long sum;
    private long squares;

    void add(long scaled) {
        count++;
        sum += scaled;
        squares += scaled * scaled;
    }

    int count() {
        return count;
    }

    double mean() {
        return count == 0 ? 0 : (double) sum / count / UNIT;
    }

    /** The sample variance, which needs at least two values. */
    double variance() {
        return Math.max(0, (double) squares / UNIT / UNIT - count * mean() * mean()) / (count - 1);
    }
}
