package rectangularia.server.maps;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.Prices;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;

/** What there is to know about a map before a game, under the default rules. */
public record MapSurvey(
        MapDrawing drawing,
        double tenYearRevenue,
        List<Budget> budgets,
        List<LinkFigures> links,
        List<TownPair> busiestJourneys) {
    private static final int JOURNEYS = 10;
    private static final Rules RULES = Rules.DEFAULT;

    public record Budget(int companies, long lira) {}

    /** @param likelyWorth ten years of the link's share of the fares, if nobody had to change company */
    public record LinkFigures(double passengers, long minimumBid, double likelyWorth) {}

    /** @param fare null if no rail path joins the towns */
    public record TownPair(
            int a, int b, double travellers, @Nullable Double fare) {}

    public static MapSurvey of(RailMap map) {
        return new MapSurvey(
                MapDrawing.of(map),
                RULES.years() * map.annualFares(),
                IntStream.rangeClosed(Event.Start.MIN_COMPANIES, Event.Start.MAX_COMPANIES)
                        .mapToObj(companies -> new Budget(companies, Prices.budget(map, RULES, companies)))
                        .toList(),
                links(map),
                busiestJourneys(map));
    }

    private static List<LinkFigures> links(RailMap map) {
        Ownership oneOwner = Ownership.allUnsold(map.links().size());
        Revenue revenue = new RevenueModel(map, RULES.switchPenalty()).price(oneOwner);
        List<Long> minimums = Prices.minimumBids(map, RULES);
        return IntStream.range(0, map.links().size())
                .mapToObj(link -> new LinkFigures(
                        revenue.passengers(link), minimums.get(link), RULES.years() * revenue.ofLink(link)))
                .toList();
    }

    private static List<TownPair> busiestJourneys(RailMap map) {
        Comparator<TownPair> busiestFirst = Comparator.comparingDouble((TownPair journey) -> -journey.travellers())
                .thenComparingInt(TownPair::a)
                .thenComparingInt(TownPair::b);
        PriorityQueue<TownPair> kept = new PriorityQueue<>(busiestFirst.reversed());
        map.transit().forEach((a, b, travellers) -> {
            if (kept.size() < JOURNEYS || travellers > kept.element().travellers()) {
                double km = map.railKm(a, b);
                kept.add(new TownPair(a, b, travellers, Double.isFinite(km) ? km : null));
            }
            if (kept.size() > JOURNEYS) {
                kept.remove();
            }
        });
        return kept.stream().sorted(busiestFirst).toList();
    }
}
