package rectangularia.network.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rectangularia.network.files.Numeral;

/** Degrees as people write them, one or two to a cell. */
final class Angles {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("(?i)(?![NSEW].*[NSEW])([NSEW-]?)\\h*" + PART
            + "\\h*(?:[°º:]\\h*(?:" + PART + "\\h*['′’:]?\\h*(?:" + PART + "\\h*(?:[\"″”]|'')?)?)?)?\\h*([NSEW]?)");
    private static final Pattern WRAPPING =
            Pattern.compile("(?i)^.*(point|coordinates)[^-\\d]*|^geo:|\\[\\d+]|[\\p{Cf}()\\[\\]{}]");
    private static final Pattern GAP = Pattern.compile("[,;/\\h]+|(?<=[NS])(?=\\d)");
    private static final Predicate<String> IS_FINE =
            Pattern.compile("\\d[.,]\\d|[°º]").asPredicate();
    private static final int LONGEST_PAIR = 200;

    /**
     * @param ordered whether the cell shows which angle is the longitude, which is then {@code first}
     * @param fine whether both have decimals or a degree sign, or the cell is a geometry such as POINT
     */
    record AnglePair(double first, double second, boolean ordered, boolean fine) {
        RealPlace placeOf(String name, boolean xFirst) {
            return ordered || xFirst ? new RealPlace(name, first, second) : new RealPlace(name, second, first);
        }
    }

    private Angles() {}

    /** Also reads 0.12 W and 51°30′26″N. Other text gives NaN. */
    static double of(String cell) {
        Numeral number = Numeral.of(cell);
        if (number != null) {
            return number.value();
        }
        Matcher angle = ANGLE.matcher(cell.replace('−', '-'));
        if (!angle.matches()) {
            return Double.NaN;
        }
        double degrees = 0;
        for (int group = 4; group >= 2; group--) {
            String part = angle.group(group);
            degrees = degrees / 60 + (part == null ? 0 : Double.parseDouble(part.replace(',', '.')));
        }
        return (angle.group(1) + angle.group(5)).matches("(?i).*[SW-].*") ? -degrees : degrees;
    }

    static boolean isAngle(String cell) {
        return !Double.isNaN(of(cell));
    }

    /** Reads "51.5, -0.12", "POINT (-0.12 51.5)", and the first of several spellings, as in "51°30′N 0°7′W / 51.5; -0.12". */
    static Optional<AnglePair> pairIn(String cell) {
        if (cell.length() > LONGEST_PAIR) {
            return Optional.empty();
        }
        boolean geometry = cell.matches("(?is).*(point|coordinates).*");
        String bare = WRAPPING.matcher(cell).replaceAll("").strip();
        return Stream.concat(Stream.of(bare), Stream.of(bare.split("\\h*/\\h*")))
                .flatMap(text -> GAP.matcher(text)
                        .results()
                        .map(gap -> List.of(text.substring(0, gap.start()), text.substring(gap.end()))))
                .filter(halves -> halves.stream().allMatch(Angles::isAngle))
                .map(halves -> pair(halves.get(0), halves.get(1), geometry))
                .min(Comparator.comparing(pair -> !pair.fine()));
    }

    private static AnglePair pair(String first, String second, boolean geometry) {
        boolean fine = geometry || (IS_FINE.test(first) && IS_FINE.test(second));
        return first.matches("(?i)[NS].*|.*[NS]")
                ? new AnglePair(of(second), of(first), true, fine)
                : new AnglePair(of(first), of(second), geometry || first.matches("(?i)[EW].*|.*[EW]"), fine);
    }
}
