package rectangularia.network.files;

import static rectangularia.network.files.MapFile.INFRASTRUCTURE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.Town;
import rectangularia.network.Transit;
import rectangularia.network.files.GeographyReader.Geography;

/** Reads the links. */
final class InfrastructureReader {
    private final List<Town> towns;
    private final TownNames names;
    private final Findings findings;
    private final List<Link> links = new ArrayList<>();
    private final Map<Integer, Integer> parallels = new HashMap<>();

    private InfrastructureReader(Geography geography, Findings findings) {
        this.towns = geography.towns();
        this.names = geography.names();
        this.findings = findings;
    }

    static List<Link> read(byte[] bytes, Geography geography, Findings findings) {
        InfrastructureReader reader = new InfrastructureReader(geography, findings);
        TownNames names = geography.names();
        Sheet sheet = RowIndex.skip(new Sheet(INFRASTRUCTURE, bytes, names::isTown), names::isTown);
        new ListLayout(sheet, names::isTown, reader::isLink, reader::namesTowns, findings)
                .forEachEntry(reader::readLink);
        return reader.links;
    }

    private boolean isLink(Row row) {
        return names.isTown(row.field(0)) && names.isTown(row.field(1));
    }

    /** A row counts as an attempt at a link if it names one known town, or nearly names two. */
    private boolean namesTowns(Row row) {
        return names.isTown(row.field(0))
                || names.isTown(row.field(1))
                || (row.size() == 2
                        && !NamedColumns.isHeader(row)
                        && row.fields().stream()
                                .allMatch(field -> names.closest(field).isPresent()));
    }

    private void readLink(Row row) {
        int a = names.require(row.field(0), INFRASTRUCTURE, row.line(), findings);
        int b = names.require(row.field(1), INFRASTRUCTURE, row.line(), findings);
        if (a == TownNames.UNKNOWN || b == TownNames.UNKNOWN) {
            return;
        }
        if (a == b) {
            findings.error(
                    INFRASTRUCTURE,
                    row.line(),
                    "the link joins " + Phrases.quote(names.name(a)) + " to itself. Name two different towns.");
        } else if (towns.get(a).kmTo(towns.get(b)) < MapLimits.MIN_LINK_KM) {
            findings.error(
                    INFRASTRUCTURE,
                    row.line(),
                    "the link has zero length, because " + both(a, b)
                            + " lie within a millimetre of each other. Move one of them in geography.");
        } else {
            add(new Link(a, b), row.line());
        }
    }

    private void add(Link link, int line) {
        if (links.size() == MapLimits.MAX_LINKS) {
            throw findings.fatal(
                    INFRASTRUCTURE,
                    line,
                    "a map has at most " + Phrases.whole(MapLimits.MAX_LINKS) + " links. Remove some.");
        }
        links.add(link);
        if (parallels.merge(Transit.pairIndex(link.a(), link.b()), 1, Integer::sum) == MapLimits.MAX_OWNERS + 1) {
            findings.warnOfKind(
                    "parallels",
                    () -> INFRASTRUCTURE.at(
                            line,
                            both(link.a(), link.b()) + " have more than " + MapLimits.MAX_OWNERS
                                    + " parallel links. A game has at most that many companies and each may own one,"
                                    + " so the rest can never be sold."));
        }
    }

    private String both(int a, int b) {
        return Phrases.quote(names.name(a)) + " and " + Phrases.quote(names.name(b));
    }
}
