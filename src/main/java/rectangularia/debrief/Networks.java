package rectangularia.debrief;

import java.util.Arrays;
import java.util.stream.IntStream;
import rectangularia.auction.Lot;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;

/** Which towns each company has reached so far. */
final class Networks {
    private final RailMap map;
    private final int[] owners;
    /** A bit for each company with a link there. */
    private final int[] atTown;

    Networks(RailMap map) {
        this.map = map;
        owners = Ownership.allUnsold(map.links().size()).toArray();
        atTown = new int[map.towns().size()];
    }

    void sell(int company, Lot lot) {
        for (int link : lot.links()) {
            owners[link] = company;
            atTown[map.links().get(link).a()] |= 1 << company;
            atTown[map.links().get(link).b()] |= 1 << company;
        }
    }

    Ownership ownership() {
        return Ownership.of(owners);
    }

    boolean joins(int company, Lot lot) {
        return touches(company, lot.first()) || touches(company, lot.last());
    }

    /** See {@link SoldLot#joinChance}. A pair has three towns where a link has two. */
    double joinChance(int company, Lot lot) {
        int unsold = 0;
        int touching = 0;
        for (int link = 0; link < owners.length; link++) {
            if (owners[link] == Ownership.STATE) {
                unsold++;
                touching += touches(company, link) ? 1 : 0;
            }
        }
        return 1 - Math.pow(1 - (double) touching / unsold, lot.isPair() ? 1.5 : 1);
    }

    /** A rival with links at two of the lot's towns, which the lot would have joined. */
    int rivalCutBy(int company, Lot lot) {
        Link first = map.links().get(lot.first());
        Link last = map.links().get(lot.last());
        int once = 0;
        int twice = 0;
        for (int town : IntStream.of(first.a(), first.b(), last.a(), last.b())
                .distinct()
                .toArray()) {
            twice |= once & atTown[town];
            once |= atTown[town];
        }
        for (int left = twice & ~(1 << company); left != 0; left &= left - 1) {
            int rival = Integer.numberOfTrailingZeros(left);
            if (mayOwn(rival, lot)) {
                return rival;
            }
        }
        return SoldLot.NOBODY;
    }

    boolean mayOwn(int company, Lot lot) {
        return Arrays.stream(lot.links())
                .allMatch(link -> map.parallels(link).stream().noneMatch(other -> owners[other] == company));
    }

    private boolean touches(int company, int link) {
        Link ends = map.links().get(link);
        return ((atTown[ends.a()] | atTown[ends.b()]) & (1 << company)) != 0;
    }
}
