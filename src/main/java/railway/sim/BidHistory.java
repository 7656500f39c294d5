package railway.sim;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import railway.sim.utils.Bid;

/** The bids of one auction. Each turn a bot gets a copy of them all, which costs only as much as the bot reads. */
final class BidHistory {
    /** Up to this many bids, the copy is a plain ArrayList. */
    private static final int PAGE = 64;

    private final List<Bid> oldestFirst = new ArrayList<>();
    private int best;

    void add(Bid bid) {
        oldestFirst.add(bid);
        if (Simulator.perKm(bid) >= Simulator.perKm(oldestFirst.get(best))) {
            best = oldestFirst.size() - 1;
        }
    }

    List<Bid> newestFirst() {
        Copy copy = new Copy(oldestFirst, oldestFirst.size(), oldestFirst.size() - 1 - best);
        return copy.size() <= PAGE ? new ArrayList<>(copy) : copy;
    }

    /** Copies bids a page at a time as they are read, and all of them when the list is first changed. */
    static final class Copy extends AbstractList<Bid> implements RandomAccess, Serializable {
        private static final long serialVersionUID = 1L;

        private final List<Bid> oldestFirst;
        private final int count;
        private final int best;
        private final Map<Integer, Bid[]> pages = new HashMap<>();
        private @Nullable List<Bid> changed;

        private Copy(List<Bid> oldestFirst, int count, int best) {
            this.oldestFirst = oldestFirst;
            this.count = count;
            this.best = best;
        }

        /** A part of the list, in its order, that holds the highest bid even if the bot has edited what it read. */
        List<Bid> contenders() {
            if (changed != null || get(best).amount != original(best).amount || !sameLot(get(best), original(best))) {
                return this;
            }
            return new TreeMap<>(pages)
                    .values().stream().flatMap(page -> List.of(page).stream()).toList();
        }

        private static boolean sameLot(Bid a, Bid b) {
            return a.id1 == b.id1 && a.id2 == b.id2;
        }

        private Bid original(int index) {
            return oldestFirst.get(count - 1 - index);
        }

        @Override
        public Bid get(int index) {
            if (changed != null) {
                return changed.get(index);
            }
            Objects.checkIndex(index, count);
            return pages.computeIfAbsent(index / PAGE, this::page)[index % PAGE];
        }

        private Bid[] page(int number) {
            Bid[] page = new Bid[Math.min(PAGE, count - number * PAGE)];
            for (int i = 0; i < page.length; i++) {
                page[i] = new Bid(original(number * PAGE + i));
            }
            return page;
        }

        @Override
        public int size() {
            return changed == null ? count : changed.size();
        }

        @Override
        public Bid set(int index, Bid bid) {
            return whole().set(index, bid);
        }

        @Override
        public void add(int index, Bid bid) {
            whole().add(index, bid);
            modCount++;
        }

        @Override
        public Bid remove(int index) {
            Bid removed = whole().remove(index);
            modCount++;
            return removed;
        }

        @Override
        public boolean removeIf(Predicate<? super Bid> filter) {
            boolean any = whole().removeIf(filter);
            modCount++;
            return any;
        }

        @Override
        protected void removeRange(int from, int to) {
            whole().subList(from, to).clear();
            modCount++;
        }

        private List<Bid> whole() {
            if (changed == null) {
                changed = new ArrayList<>(this);
            }
            return changed;
        }

        private Object writeReplace() {
            return new ArrayList<>(this);
        }
    }
}
