package rectangularia.network.files;

import static rectangularia.network.files.MapFile.INFRASTRUCTURE;

import java.util.ArrayList;
import java.util.List;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.Town;
import rectangularia.network.files.GeographyReader.Geography;

/** Reads the links. */
final class InfrastructureReader {
    private final List<Town> towns;
    private final TownNames names;
    private final Findings findings;
    private final List<Link> links = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    InfrastructureReader(Geography geography, Findings findings) {
        this.towns = geography.towns();
        this.names = geography.names();
        this.findings = findings;
    }

    List<Link> read(byte[] bytes) {
        Sheet sheet = RowIndex.skip(Sheet.of(INFRASTRUCTURE, bytes, names::isTown));
        new ListLayout(sheet, this::isLink, this::namesTowns, findings).forEachEntry(this::readLink);
        return links;
    }

    /** The line of each link. */
    List<Integer> lines() {
        return lines;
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
            error(row, "the link joins " + Phrases.quote(names.name(a)) + " to itself. Name two different towns.");
        } else if (towns.get(a).kmTo(towns.get(b)) < MapLimits.MIN_LINK_KM) {
            error(
                    row,
                    "the link has zero length, because " + names.pair(a, b)
                            + " lie within a millimetre of each other. Move one of them in geography.");
        } else if (links.size() == MapLimits.MAX_LINKS) {
            error(row, "a map has at most " + Phrases.whole(MapLimits.MAX_LINKS) + " links. Remove some.");
            findings.stopIfAnyError();
        } else {
            links.add(new Link(a, b));
            lines.add(row.line());
        }
    }

    private void error(Row row, String message) {
        findings.error(INFRASTRUCTURE, row.line(), message);
    }
}
