package rectangularia.tournament;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A cyclic design. The players stand in a ring, and a line-up is rotated through every position, so all play equally
 * often. Line-ups are added until every distance around the ring, and so every pair, has been in one.
 */
final class BalancedLineUps {
    private final int players;
    /** How often each distance occurs in the line-ups so far. */
    private final int[] meetings;

    private BalancedLineUps(int players) {
        this.players = players;
        meetings = new int[players / 2 + 1];
    }

    static List<List<Integer>> of(int players, int size) {
        BalancedLineUps design = new BalancedLineUps(players);
        Set<List<Integer>> lineUps = new LinkedHashSet<>();
        while (Arrays.stream(design.meetings).skip(1).anyMatch(count -> count == 0)) {
            List<Integer> first = design.nextLineUp(size);
            for (int turn = 0; turn < players; turn++) {
                int by = turn;
                lineUps.add(first.stream()
                        .map(place -> (place + by) % players)
                        .sorted()
                        .toList());
            }
        }
        return List.copyOf(lineUps);
    }

    private List<Integer> nextLineUp(int size) {
        List<Integer> lineUp = new ArrayList<>(List.of(0));
        while (lineUp.size() < size) {
            int next = IntStream.range(1, players)
                    .filter(place -> !lineUp.contains(place))
                    .boxed()
                    .min(Comparator.comparingInt(place -> unevennessWith(lineUp, place)))
                    .orElseThrow();
            lineUp.forEach(seated -> meetings[distance(seated, next)]++);
            lineUp.add(next);
        }
        return lineUp;
    }

    private int unevennessWith(List<Integer> lineUp, int place) {
        int[] after = meetings.clone();
        lineUp.forEach(seated -> after[distance(seated, place)]++);
        return Arrays.stream(after).map(count -> count * count).sum();
    }

    private int distance(int a, int b) {
        return Math.min(Math.abs(a - b), players - Math.abs(a - b));
    }
}
