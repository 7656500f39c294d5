package rectangularia.debrief;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a company bought in a game, or a player in many. Over many, the amounts can pass what a long holds. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record Purchases(long lots, long links, double paid, double minimums) {
    static final Purchases NONE = new Purchases(0, 0, 0, 0);

    static Purchases of(int company, List<SoldLot> sales) {
        return sales.stream()
                .filter(sale -> sale.buyer() == company)
                .map(sale -> new Purchases(1, sale.links(), (double) sale.price(), (double) sale.minimum()))
                .reduce(NONE, Purchases::plus);
    }

    Purchases plus(Purchases more) {
        return new Purchases(lots + more.lots, links + more.links, paid + more.paid, minimums + more.minimums);
    }

    @Nullable
    Double pairShare() {
        return lots == 0 ? null : (double) (links - lots) / (double) lots;
    }

    @Nullable
    Double paidOverMinimum() {
        return minimums == 0 ? null : paid / minimums;
    }
}
