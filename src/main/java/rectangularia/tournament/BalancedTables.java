package rectangularia.tournament;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A cyclic design. The players stand in a ring, and a table is turned through every position, so all play equally
 * often. Tables are added until every distance around the ring, and so every pair, has been at one.
 */
final class BalancedTables {
    private final int players;
    /** How often each distance occurs in the tables so far. */
    private final int[] meetings;

    private BalancedTables(int players) {
        this.players = players;
        meetings = new int[players / 2 + 1];
    }

    static List<List<Integer>> of(int players, int size) {
        BalancedTables design = new BalancedTables(players);
        Set<List<Integer>> tables = new LinkedHashSet<>();
        while (Arrays.stream(design.meetings).skip(1).anyMatch(count -> count == 0)) {
            List<Integer> first = design.nextTable(size);
            for (int turn = 0; turn < players; turn++) {
                int by = turn;
                tables.add(first.stream()
                        .map(place -> (place + by) % players)
                        .sorted()
                        .toList());
            }
        }
        return List.copyOf(tables);
    }

    private List<Integer> nextTable(int size) {
        List<Integer> table = new ArrayList<>(List.of(0));
        while (table.size() < size) {
            int next = IntStream.range(1, players)
                    .filter(place -> !table.contains(place))
                    .boxed()
                    .min(Comparator.comparingInt(place -> unevennessWith(table, place)))
                    .orElseThrow();
            table.forEach(seated -> meetings[distance(seated, next)]++);
            table.add(next);
        }
        return table;
    }

    private int unevennessWith(List<Integer> table, int place) {
        int[] after = meetings.clone();
        table.forEach(seated -> after[distance(seated, place)]++);
        return Arrays.stream(after).map(count -> count * count).sum();
    }

    private int distance(int a, int b) {
        return Math.min(Math.abs(a - b), players - Math.abs(a - b));
    }
}
