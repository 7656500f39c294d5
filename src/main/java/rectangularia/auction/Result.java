package rectangularia.auction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** One company's line in a ranking. Profits that round to the same lira share a rank. */
public record Result(int company, double annualRevenue, long spent, double profit, int rank) {

    /** The ranking as it would be if the game ended with this annual revenue and spending, in company order. */
    public static List<Result> ranking(int companies, int years, IntToDoubleFunction revenue, IntToLongFunction spent) {
        double[] annual = new double[companies];
        double[] profits = new double[companies];
        for (int company = 0; company < companies; company++) {
            annual[company] = revenue.applyAsDouble(company);
            profits[company] = years * annual[company] - (double) spent.applyAsLong(company);
        }
        return IntStream.range(0, companies)
                .mapToObj(c -> new Result(c, annual[c], spent.applyAsLong(c), profits[c], rank(profits[c], profits)))
                .toList();
    }

    static int rank(double profit, double[] profits) {
        return 1
                + (int) Arrays.stream(profits)
                        .filter(other -> Math.round(other) > Math.round(profit))
                        .count();
    }
}
