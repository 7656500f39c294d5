package rectangularia.auction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells apart the companies that one bot plays. */
public final class Labels {
    private Labels() {}

    /** The names, with those that repeat numbered: {@code frugal 1, builder, frugal 2}. */
    public static List<String> of(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        List<String> labels = new ArrayList<>();
        for (String name : names) {
            if (Collections.frequency(names, name) == 1) {
                labels.add(name);
                continue;
            }
            int number = 1;
            while (!taken.add(name + " " + number)) {
                number++;
            }
            labels.add(name + " " + number);
        }
        return List.copyOf(labels);
    }
}
