package rectangularia.network.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.Town;
import rectangularia.network.files.Findings.Spot;
import rectangularia.network.files.GeographyReader.Geography;

/** Reads the links. */
final class InfrastructureReader {
    final List<Link> links = new ArrayList<>();

    /** Where each link is listed. */
    final List<Spot> spots = new ArrayList<>();

    private final List<Town> towns;
    private final TownNames names;

    InfrastructureReader(MapBytes files, Geography geography, Findings findings) {
        towns = geography.towns();
        names = geography.names();
        Sheet sheet = RowIndex.skip(Sheet.of(MapFile.INFRASTRUCTURE, files, names::isTown, findings));
        new ListLayout(sheet, sheet::startsWithPair, this::namesTowns).forEachEntry(this::readLink);
    }

    /** A row counts as an attempt at a link if it names one known town, or nearly names two. */
    private boolean namesTowns(Row row) {
        return names.isTown(row.field(0))
                || names.isTown(row.field(1))
                || (row.size() == 2
                        && !NamedColumns.isHeader(row)
                        && row.fields().stream().map(names::closest).allMatch(Optional::isPresent));
    }

    private void readLink(Row row, Spot at) {
        int a = names.require(row.field(0), at);
        int b = names.require(row.field(1), at);
        if (a == TownNames.UNKNOWN || b == TownNames.UNKNOWN) {
            return;
        }
        if (a == b) {
            at.error("the link joins " + Phrases.quote(names.name(a)) + " to itself. Name two different towns.");
        } else if (towns.get(a).kmTo(towns.get(b)) < MapLimits.MIN_LINK_KM) {
            at.error("the link has zero length, because " + names.pair(a, b)
                    + " lie within a millimetre of each other. Move one of them in geography.");
        } else if (links.size() == MapLimits.MAX_LINKS) {
            throw at.fatal("a map has at most " + Phrases.whole(MapLimits.MAX_LINKS) + " links. Remove some.");
        } else {
            links.add(new Link(a, b));
            spots.add(at);
        }
    }
}
