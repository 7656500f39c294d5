package rectangularia.support;

import java.util.Arrays;

/** A binary min-heap of the numbers from 0 to a fixed capacity. It allocates nothing once built. */
public final class IndexHeap {
    private static final int ABSENT = -1;

    private final int[] items;
    private final double[] keys;
    private final int[] places;
    private int size;

    public IndexHeap(int capacity) {
        items = new int[capacity];
        keys = new double[capacity];
        places = new int[capacity];
        Arrays.fill(places, ABSENT);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Adds an item, or lowers the key of one that is waiting. */
    public void offer(int item, double key) {
        int place = places[item] == ABSENT ? size++ : places[item];
        while (place > 0 && keys[(place - 1) >> 1] > key) {
            int parent = (place - 1) >> 1;
            put(place, items[parent], keys[parent]);
            place = parent;
        }
        put(place, item, key);
    }

    /** Removes the item with the least key. */
    public int poll() {
        int least = items[0];
        int last = items[--size];
        double key = keys[size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            put(place, items[child], keys[child]);
            place = child;
        }
        put(place, last, key);
        places[least] = ABSENT;
        return least;
    }

    private void put(int place, int item, double key) {
        items[place] = item;
        keys[place] = key;
        places[item] = place;
    }
}
