package rectangularia.network.files;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Findings.Spot;

/** The towns of geography, found by any spelling that fits only one of them. */
public final class TownNames {
    static final int UNKNOWN = -1;
    public static final int LONGEST_NAME = 200;

    private static final int MOST_SPELLINGS = 50_000;
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}|(?<=i)\\u0307");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern DASHES = Pattern.compile("\\p{Pd}");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, List<Integer>> folded = new HashMap<>();

    /** Folding is slow, and a file repeats each spelling thousands of times. */
    private final Map<String, Integer> spellings = new HashMap<>();

    private final List<Row> skipped = new ArrayList<>();

    /** The name that a field of geography gives its town. */
    public static String nameIn(String field) {
        return Normalizer.normalize(CleanNames.restore(field), Normalizer.Form.NFC);
    }

    void add(String name) {
        exact.put(name, names.size());
        folded.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(names.size());
        names.add(name);
    }

    /** Remembers a line of geography that was not read as a town, in case another file expects it to be one. */
    void noteSkipped(Row row) {
        if (skipped.size() < MapLimits.MAX_TOWNS && row.text().length() <= 2 * LONGEST_NAME) {
            skipped.add(row);
        }
    }

    int size() {
        return names.size();
    }

    String name(int town) {
        return names.get(town);
    }

    String pair(int a, int b) {
        return Phrases.quote(name(a)) + " and " + Phrases.quote(name(b));
    }

    int findExactly(String name) {
        return exact.getOrDefault(name, UNKNOWN);
    }

    boolean isTown(String field) {
        return find(field) != UNKNOWN;
    }

    int find(String field) {
        Integer known = spellings.get(field);
        if (known != null) {
            return known;
        }
        if (names.isEmpty() || field.length() > 4 * LONGEST_NAME) {
            return UNKNOWN;
        }
        int town = findExactly(nameIn(field));
        if (town == UNKNOWN) {
            List<Integer> fits = fitting(field);
            town = fits.size() == 1 ? fits.get(0) : UNKNOWN;
        }
        if (spellings.size() < MOST_SPELLINGS && field.length() <= LONGEST_NAME) {
            spellings.put(field, town);
        }
        return town;
    }

    /** The town, or {@link #UNKNOWN} after an error that says what to do. */
    int require(String field, Spot at) {
        int town = find(field);
        if (town == UNKNOWN) {
            at.error(whyUnknown(field));
        }
        return town;
    }

    private String whyUnknown(String field) {
        List<Integer> fits = fitting(field);
        if (fits.size() > 1) {
            return Phrases.quote(field) + " could be " + Phrases.quote(name(fits.get(0))) + " or "
                    + Phrases.quote(name(fits.get(1))) + ". Spell it exactly as geography does.";
        }
        String unknown = "there is no town " + Phrases.quote(field) + " in geography. ";
        String key = fold(nameIn(field));
        for (Row row : skipped) {
            if (fold(row.field(0)).equals(key)) {
                return unknown + "Line " + row.line() + " there was skipped as a "
                        + (field.startsWith("#") ? "comment: put the name in quotes." : "title or header: correct it.");
            }
        }
        return unknown
                + closest(field)
                        .map(name -> "Did you mean " + Phrases.quote(name) + "?")
                        .orElse("Add it there, or correct the name.");
    }

    /** The town whose name differs least, if the difference could be a typo. */
    Optional<String> closest(String field) {
        if (field.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String key = withoutAccents(field);
        LevenshteinDistance edits = new LevenshteinDistance(Math.min(6, (key.length() + 2) / 3));
        ToIntFunction<String> distance = name -> edits.apply(key, withoutAccents(name));
        return names.stream()
                .filter(name -> distance.applyAsInt(name) >= 0 && distance.applyAsInt(name) < key.length())
                .min(Comparator.comparingInt(distance));
    }

    private List<Integer> fitting(String field) {
        return folded.getOrDefault(fold(nameIn(field)), List.of());
    }

    /** Drops what keyboards and word processors vary: case, Unicode form, spacing, apostrophes and dashes. */
    public static String fold(String name) {
        String key = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('’', '\'')
                .replace('‘', '\'');
        key = INVISIBLE.matcher(key).replaceAll("");
        key = DASHES.matcher(SPACES.matcher(key).replaceAll(" ")).replaceAll("-");
        return Normalizer.normalize(key, Normalizer.Form.NFC);
    }

    private static String withoutAccents(String name) {
        return ACCENTS.matcher(Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
    }
}
