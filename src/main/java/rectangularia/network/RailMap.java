package rectangularia.network;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/** Towns, the links between them and their travellers. Immutable. Towns and links are numbered from 0. */
@JsonSerialize(using = RailMapJson.Writer.class)
@JsonDeserialize(using = RailMapJson.Reader.class)
public final class RailMap {
    private final String name;
    private final List<Town> towns;
    private final List<Link> links;
    private final Transit transit;
    private final double[] km;
    private final List<List<Integer>> linksAt;
    private final List<List<Integer>> parallels;
    private volatile @Nullable Distances distances;

    /** @throws BadInputException if no game could be played on it */
    public RailMap(String name, List<Town> towns, List<Link> links, Transit transit) {
        this.name = name;
        this.towns = List.copyOf(towns);
        this.links = List.copyOf(links);
        this.transit = transit;
        checkSizes();
        km = links.stream().mapToDouble(this::measure).toArray();

        List<List<Integer>> at = new ArrayList<>();
        towns.forEach(town -> at.add(new ArrayList<>()));
        Map<Integer, List<Integer>> byEnds = new HashMap<>();
        for (int link = 0; link < links.size(); link++) {
            Link ends = links.get(link);
            at.get(ends.a()).add(link);
            at.get(ends.b()).add(link);
            byEnds.computeIfAbsent(Transit.pairIndex(ends.a(), ends.b()), pair -> new ArrayList<>())
                    .add(link);
        }
        byEnds.replaceAll((pair, group) -> List.copyOf(group));
        linksAt = at.stream().map(List::copyOf).toList();
        parallels = links.stream()
                .map(ends -> Objects.requireNonNull(byEnds.get(Transit.pairIndex(ends.a(), ends.b()))))
                .toList();
    }

    private void checkSizes() {
        if (towns.size() > MapLimits.MAX_TOWNS || links.isEmpty() || links.size() > MapLimits.MAX_LINKS) {
            throw new BadInputException(
                    "a map has at most " + MapLimits.MAX_TOWNS + " towns, and 1 to " + MapLimits.MAX_LINKS + " links");
        }
        if (transit.towns() > towns.size()) {
            throw new BadInputException("transit names town " + (transit.towns() - 1) + ", which is not on the map");
        }
    }

    private double measure(Link link) {
        if (Math.min(link.a(), link.b()) < 0 || Math.max(link.a(), link.b()) >= towns.size()) {
            throw new BadInputException("the link " + link.a() + "-" + link.b() + " names a town not on the map");
        }
        double length = towns.get(link.a()).kmTo(towns.get(link.b()));
        if (!Double.isFinite(length) || length < MapLimits.MIN_LINK_KM) {
            throw new BadInputException("the link " + link.a() + "-" + link.b() + " has no usable length");
        }
        return length;
    }

    /** The map's name, such as {@code hub}. */
    public String name() {
        return name;
    }

    /** The towns. A town's number is its index in this list. */
    public List<Town> towns() {
        return towns;
    }

    /**
     * The links. A link's number is its index in this list.
     *
     * <pre>{@code
     * Link ends = game.map().links().get(3);
     * String from = game.map().towns().get(ends.a()).name();
     * }</pre>
     */
    public List<Link> links() {
        return links;
    }

    /** How many people travel between each two towns in a year. */
    public Transit transit() {
        return transit;
    }

    /** The length of a link, which is the straight distance between its towns. */
    public double km(int link) {
        return km[link];
    }

    /** The link by its towns, such as {@code A-B}. */
    public String linkName(int link) {
        Link ends = links.get(link);
        return towns.get(ends.a()).name() + "-" + towns.get(ends.b()).name();
    }

    /**
     * The links that end in the town, in ascending order.
     *
     * <pre>{@code
     * boolean onMyNetwork = game.map().linksAt(0).stream()
     *         .anyMatch(link -> game.ownership().ownerOf(link) == game.me());
     * }</pre>
     */
    public List<Integer> linksAt(int town) {
        return linksAt.get(town);
    }

    /** Every link between this link's two towns, itself included, in ascending order. */
    public List<Integer> parallels(int link) {
        return parallels.get(link);
    }

    /** The km of the shortest rail path, which is also the fare in lira. Infinite if there is no path. */
    public double railKm(int a, int b) {
        return distances().between(a, b);
    }

    /** What all travellers pay in a year, whoever owns the links. */
    public double annualFares() {
        return distances().passengerKm();
    }

    private Distances distances() {
        Distances known = distances;
        if (known == null) {
            // Threads that race here compute equal distances, so it does not matter whose are kept.
            known = new Distances(this);
            distances = known;
        }
        return known;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RailMap map
                && name.equals(map.name)
                && towns.equals(map.towns)
                && links.equals(map.links)
                && transit.equals(map.transit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, towns, links);
    }

    @Override
    public String toString() {
        return name + " (" + towns.size() + " towns, " + links.size() + " links)";
    }
}
