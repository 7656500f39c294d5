package rectangularia.revenue;

import static rectangularia.revenue.RevenueModel.TIE_KM;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import rectangularia.network.RailMap;

/** The cheapest routes between two joined towns. Unlike the revenue kernel, it keeps their shape and exact count. */
final class JourneySearch {
    private static final int NO_OWNER_YET = Integer.MIN_VALUE;

    /** Being in a town, having come by a link of this owner. */
    private record Stop(int town, int owner) {}

    private record Step(Arrival from, int link, Stop to, double cost) {}

    private static final class Arrival {
        final Stop stop;
        final double cost;
        final List<Step> ways = new ArrayList<>();
        BigInteger routes = BigInteger.ZERO;

        Arrival(Stop stop, double cost) {
            this.stop = stop;
            this.cost = cost;
        }
    }

    private final RailMap map;
    private final List<Arrival> ends = new ArrayList<>();

    JourneySearch(RailMap map, Ownership ownership, double penalty, int from, int to) {
        this.map = map;
        PriorityQueue<Step> steps = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
        Map<Stop, Arrival> reached = new HashMap<>();
        Arrival origin = new Arrival(new Stop(from, NO_OWNER_YET), 0);
        origin.routes = BigInteger.ONE;
        steps.addAll(stepsFrom(origin, ownership, penalty));
        while (!steps.isEmpty() && (ends.isEmpty() || steps.peek().cost <= cost() + TIE_KM)) {
            Step step = steps.remove();
            Arrival arrival = reached.get(step.to);
            if (arrival == null) {
                arrival = new Arrival(step.to, step.cost);
                reached.put(step.to, arrival);
                steps.addAll(stepsFrom(arrival, ownership, penalty));
                if (step.to.town == to) {
                    ends.add(arrival);
                }
            }
            // Every link is longer than the margin for ties, so all routes to the previous stop are counted by now.
            if (step.cost <= arrival.cost + TIE_KM) {
                arrival.ways.add(step);
                arrival.routes = arrival.routes.add(step.from.routes);
            }
        }
    }

    private List<Step> stepsFrom(Arrival here, Ownership ownership, double penalty) {
        return map.linksAt(here.stop.town).stream()
                .map(link -> {
                    Stop next = new Stop(map.links().get(link).other(here.stop.town), ownership.ownerOf(link));
                    return new Step(here, link, next, here.cost + map.km(link) + (isChange(here, next) ? penalty : 0));
                })
                .toList();
    }

    private static boolean isChange(Arrival here, Stop next) {
        return here.stop.owner != NO_OWNER_YET && here.stop.owner != next.owner;
    }

    double cost() {
        return ends.get(0).cost;
    }

    BigInteger routes() {
        return ends.stream().map(end -> end.routes).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The links of one cheapest route, in order. */
    List<Integer> links() {
        return oneRoute().stream().map(Step::link).toList();
    }

    List<Journey.Leg> legs() {
        Deque<Journey.Leg> legs = new ArrayDeque<>();
        for (Step step : oneRoute()) {
            Journey.Leg soFar = step.from.stop.owner == step.to.owner
                    ? legs.removeLast()
                    : new Journey.Leg(step.to.owner, step.from.stop.town, step.from.stop.town, 0);
            legs.add(new Journey.Leg(soFar.owner(), soFar.from(), step.to.town, soFar.km() + map.km(step.link)));
        }
        return List.copyOf(legs);
    }

    List<Integer> changes() {
        Set<Integer> towns = new TreeSet<>();
        Set<Arrival> seen = new HashSet<>(ends);
        Deque<Arrival> open = new ArrayDeque<>(ends);
        while (!open.isEmpty()) {
            for (Step step : open.remove().ways) {
                if (isChange(step.from, step.to)) {
                    towns.add(step.from.stop.town);
                }
                if (seen.add(step.from)) {
                    open.add(step.from);
                }
            }
        }
        return List.copyOf(towns);
    }

    private Deque<Step> oneRoute() {
        Deque<Step> route = new ArrayDeque<>();
        for (Arrival at = ends.get(0); !at.ways.isEmpty(); at = at.ways.get(0).from) {
            route.addFirst(at.ways.get(0));
        }
        return route;
    }
}
