package rectangularia.server.maps;

import java.util.List;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;

/** What a page needs to draw a map. Transit, which can be large, is summed for each town. */
public record MapDrawing(String name, List<DrawnTown> towns, List<DrawnLink> links) {
    public record DrawnTown(String name, double x, double y, double travellers) {}

    public record DrawnLink(int a, int b, double km) {}

    public static MapDrawing of(RailMap map) {
        return new MapDrawing(
                map.name(),
                IntStream.range(0, map.towns().size())
                        .mapToObj(number -> town(map, number))
                        .toList(),
                IntStream.range(0, map.links().size())
                        .mapToObj(number -> link(map, number))
                        .toList());
    }

    private static DrawnTown town(RailMap map, int number) {
        Town town = map.towns().get(number);
        return new DrawnTown(town.name(), town.x(), town.y(), map.transit().at(number));
    }

    private static DrawnLink link(RailMap map, int number) {
        Link link = map.links().get(number);
        return new DrawnLink(link.a(), link.b(), map.km(number));
    }
}
