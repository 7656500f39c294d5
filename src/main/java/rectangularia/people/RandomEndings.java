package rectangularia.people;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;

/**
 * Imagines how a game ends. Each unsold link goes to a random company, weighted by how many links the company has and
 * how many of this link's towns it has reached. So some endings have one long line, and others a patchwork.
 */
final class RandomEndings {
    /** A company that has bought nothing counts as having this many links. */
    private static final double HEAD_START = 0.5;

    private static final double PULL_OF_AN_END = 2;

    private final RailMap map;
    private final int[] owners;
    private final int[] bought;
    /** For each town, the companies that have a link there, as bits. */
    private final int[] inTown;

    private RandomEndings(RailMap map, Ownership sold, int companies) {
        this.map = map;
        owners = sold.toArray();
        bought = new int[companies];
        inTown = new int[map.towns().size()];
        IntStream.range(0, owners.length).filter(sold::isSold).forEach(link -> give(link, sold.ownerOf(link)));
    }

    static Ownership ending(RailMap map, Ownership sold, int companies, Random random) {
        RandomEndings randomEndings = new RandomEndings(map, sold, companies);
        List<Integer> links =
                new ArrayList<>(IntStream.range(0, sold.links()).boxed().toList());
        Collections.shuffle(links, random);
        for (int link : links) {
            double luck = random.nextDouble();
            if (!sold.isSold(link)) {
                randomEndings.deal(link, luck);
            }
        }
        return Ownership.of(randomEndings.owners);
    }

    /** The state keeps a link if every company has a parallel one. */
    private void deal(int link, double luck) {
        Link ends = map.links().get(link);
        double[] chances = new double[bought.length];
        Arrays.setAll(chances, company -> {
            int reached = (inTown[ends.a()] >> company & 1) + (inTown[ends.b()] >> company & 1);
            return (HEAD_START + bought[company]) * (1 + PULL_OF_AN_END * reached);
        });
        for (int other : map.parallels(link)) {
            if (owners[other] != Ownership.STATE) {
                chances[owners[other]] = 0;
            }
        }
        double left = luck * Arrays.stream(chances).sum();
        for (int company = 0; company < chances.length; company++) {
            left -= chances[company];
            if (left < 0) {
                give(link, company);
                return;
            }
        }
    }

    private void give(int link, int company) {
        owners[link] = company;
        bought[company]++;
        inTown[map.links().get(link).a()] |= 1 << company;
        inTown[map.links().get(link).b()] |= 1 << company;
    }
}
