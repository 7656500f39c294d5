package rectangularia.network.files;

import static rectangularia.network.files.MapFile.TRANSIT;

import rectangularia.network.MapLimits;
import rectangularia.network.Transit;

/** The figures of transit as they are read, with the line that gave each. */
final class TransitEntries {
    private final TownNames names;
    private final Findings findings;
    private final Transit.Draft transit = Transit.builder();
    private final int[] lines;

    TransitEntries(TownNames names, Findings findings) {
        this.names = names;
        this.findings = findings;
        lines = new int[Transit.pairCount(names.size())];
    }

    /** NaN if the text is no possible number of travellers, which is then reported. */
    double travellers(NumberReader numbers, String text, int line) {
        double travellers = numbers.read(text, line, "the number of travellers");
        if (travellers < 0) {
            findings.error(
                    TRANSIT, line, Phrases.quote(text) + " is a negative number of travellers. Write 0 or more.");
        } else if (travellers > MapLimits.MAX_TRAVELLERS) {
            findings.error(
                    TRANSIT, line, Phrases.quote(text) + " travellers are more than the limit of 10^15. Scale down.");
        } else {
            return travellers;
        }
        return Double.NaN;
    }

    /** Ignores a town or figure that was already reported as wrong. */
    void set(int a, int b, double travellers, int line) {
        if (a == TownNames.UNKNOWN || b == TownNames.UNKNOWN || Double.isNaN(travellers)) {
            return;
        }
        if (a == b) {
            if (travellers > 0) {
                findings.warnOfKind(
                        "round trip",
                        TRANSIT,
                        line,
                        () -> "travellers from " + Phrases.quote(names.name(a))
                                + " to itself pay no fare, and were left out.");
            }
            return;
        }
        int earlierLine = lineOf(a, b);
        double earlier = transit.between(a, b);
        if (earlierLine > 0 && earlier != travellers) {
            findings.warnOfKind(
                    "conflict",
                    TRANSIT,
                    line,
                    () -> names.pair(a, b) + " are listed twice, with " + MapWriter.plain(earlier)
                            + " travellers on line "
                            + earlierLine + " and " + MapWriter.plain(travellers)
                            + " here. The last figure counts.");
        }
        lines[Transit.pairIndex(a, b)] = line;
        transit.set(a, b, travellers);
    }

    /** The line that last gave a figure for two different towns, or 0. */
    int lineOf(int a, int b) {
        return lines[Transit.pairIndex(a, b)];
    }

    Transit build() {
        return transit.build();
    }
}
