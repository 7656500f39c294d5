package rectangularia.debrief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.auction.Lot;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.support.Money;

/** Figures as a teacher would read them aloud. */
final class Wording {
    private Wording() {}

    /** Says 0% or 100% only for a share that is exactly that. */
    static String percent(double share) {
        long whole = Math.round(100 * share);
        if (whole == 0 && share > 1e-9) {
            return "under 1%";
        }
        return whole == 100 && share < 1 - 1e-9 ? "over 99%" : Money.exact(whole) + "%";
    }

    static String twoFigures(double figure) {
        BigDecimal rounded = BigDecimal.valueOf(figure).round(new MathContext(2));
        return figure >= 100
                ? Money.exact(rounded.doubleValue())
                : rounded.stripTrailingZeros().toPlainString();
    }

    static String oneDecimal(double figure) {
        return String.format(Locale.ROOT, "%.1f", figure);
    }

    /** By its towns along the line, as the game page names it. */
    static String lot(Lot lot, RailMap map) {
        Link first = map.links().get(lot.first());
        Link last = map.links().get(lot.last());
        boolean meetAtA = lot.isPair() && (first.a() == last.a() || first.a() == last.b());
        IntStream line = meetAtA ? IntStream.of(first.b(), first.a()) : IntStream.of(first.a(), first.b());
        return IntStream.concat(line, IntStream.of(last.a(), last.b()))
                .distinct()
                .mapToObj(town -> map.towns().get(town).name())
                .collect(Collectors.joining("–"));
    }

    static String ordinal(int number) {
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return number + (last >= 1 && last <= 3 ? List.of("st", "nd", "rd").get(last - 1) : "th");
    }
}
