package rectangularia.auction;

import java.util.List;
import java.util.stream.IntStream;

/** Whose turn it is in one auction, and whether everyone still in it has passed since the last bid. */
final class TurnCycle {
    private final int[] companies;
    private int size;
    private int next;
    private int passes;

    TurnCycle(List<Integer> order) {
        companies = order.stream().mapToInt(Integer::intValue).toArray();
        size = companies.length;
    }

    int onTurn() {
        return companies[next];
    }

    boolean contains(int company) {
        for (int place = 0; place < size; place++) {
            if (companies[place] == company) {
                return true;
            }
        }
        return false;
    }

    boolean allPassed() {
        return passes >= size;
    }

    /** Those who get a turn unless somebody bids, from the one on turn. */
    List<Integer> turnsLeft() {
        return IntStream.range(0, size - passes)
                .mapToObj(ahead -> companies[(next + ahead) % size])
                .toList();
    }

    void bid() {
        passes = 0;
        moveTo(next + 1);
    }

    void pass() {
        passes++;
        moveTo(next + 1);
    }

    void dropOut() {
        System.arraycopy(companies, next + 1, companies, next, --size - next);
        moveTo(next);
    }

    private void moveTo(int place) {
        next = place < size ? place : 0;
    }
}
