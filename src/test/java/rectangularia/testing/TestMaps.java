package rectangularia.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/** Small maps, written in a line each. */
public final class TestMaps {
    private TestMaps() {}

    /** The example of the rules. Its links are A-B, B-C, C-F, A-D, D-E and C-E. */
    public static RailMap example() {
        return of("A,0,0 B,100,0 C,200,0 D,0,50 E,200,50 F,300,0", "A,B B,C C,F A,D D,E C,E", "A,C,1000 A,F,1");
    }

    /** Towns T0, T1, … in a row, each joined twice to the next, so that 2^hops routes tie from end to end. */
    public static RailMap doubledLine(int hops) {
        return of(
                IntStream.rangeClosed(0, hops)
                        .mapToObj(i -> "T" + i + "," + 10 * i + ",300")
                        .collect(joining(" ")),
                IntStream.range(0, 2 * hops)
                        .mapToObj(i -> "T" + i / 2 + ",T" + (i / 2 + 1))
                        .collect(joining(" ")),
                "T0,T" + hops + ",1");
    }

    /** The three files' lines, with a space in place of each line break. */
    public static RailMap of(String geography, String infrastructure, String transit) {
        List<String> names = new ArrayList<>();
        List<Town> towns = new ArrayList<>();
        for (String[] row : rows(geography)) {
            names.add(row[0]);
            towns.add(new Town(row[0], Double.parseDouble(row[1]), Double.parseDouble(row[2])));
        }
        List<Link> links = rows(infrastructure).stream()
                .map(row -> new Link(names.indexOf(row[0]), names.indexOf(row[1])))
                .toList();
        Transit.Draft travellers = Transit.builder();
        for (String[] row : rows(transit)) {
            travellers.set(names.indexOf(row[0]), names.indexOf(row[1]), Double.parseDouble(row[2]));
        }
        return new RailMap("test", towns, links, travellers.build());
    }

    private static List<String[]> rows(String text) {
        return text.replace(' ', '\n').lines().map(line -> line.split(",", -1)).toList();
    }
}
