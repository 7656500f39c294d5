package rectangularia.revenue;

import java.util.Arrays;

/**
 * The bundles that wait to be searched from, cheapest first. It is a sorted array, because a railway's frontier
 * is short and a new bundle belongs near its end. A heap spends longer than that on mispredicted branches.
 */
final class Frontier {
    /** Past this many places from the end, a binary search and a block move are quicker than stepping. */
    private static final int NEAR = 32;

    private int[] bundles = new int[64];
    private double[] costs = new double[64];
    private int head;
    private int tail;

    /** The first place holds a cost below all others, which stops the steps of {@link #offer}. */
    void clear() {
        costs[0] = -1;
        head = 1;
        tail = 1;
    }

    boolean isEmpty() {
        return head == tail;
    }

    /** The cost must be no less than that of the last bundle taken. */
    void offer(int bundle, double cost) {
        if (tail == costs.length) {
            bundles = Arrays.copyOf(bundles, 2 * tail);
            costs = Arrays.copyOf(costs, 2 * tail);
        }
        int place = tail++;
        if (place - head > NEAR && costs[place - NEAR] > cost) {
            place = openGap(cost, place);
        }
        for (; costs[place - 1] > cost; place--) {
            costs[place] = costs[place - 1];
            bundles[place] = bundles[place - 1];
        }
        costs[place] = cost;
        bundles[place] = bundle;
    }

    double leastCost() {
        return costs[head];
    }

    int take() {
        return bundles[head++];
    }

    private int openGap(double cost, int end) {
        int found = Arrays.binarySearch(costs, head, end, cost);
        int gap = found < 0 ? -found - 1 : found;
        System.arraycopy(costs, gap, costs, gap + 1, end - gap);
        System.arraycopy(bundles, gap, bundles, gap + 1, end - gap);
        return gap;
    }
}
