package rectangularia.hosting.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/**
 * The names that a zip's files had on their author's machine. Windows writes them in a code page without saying which,
 * and macOS writes an accent apart from its letter. Both are resolved by looking for the names in the bot's code, which
 * mentions the files that it opens.
 */
final class ZipNames {
    /** A run of letters and digits, in which anything beyond ASCII counts as a letter. */
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9[^\\x00-\\x7F]]++");

    /** Enough names to identify a code page. Each name is decoded in every code page. */
    private static final int MOST_COMPARED = 2_000;

    private final Supplier<List<String>> reader;
    private final IdentityHashMap<ZipArchiveEntry, String> names = new IdentityHashMap<>();
    private final Set<String> guessed = new HashSet<>();
    private @Nullable List<String> texts;
    private @Nullable Set<String> spelled;

    /** @param texts those of the files that may name others; asked for only if a name is in doubt */
    ZipNames(List<ZipArchiveEntry> entries, Supplier<List<String>> texts) {
        reader = texts;
        entries.forEach(entry -> stated(entry).ifPresent(name -> names.put(entry, name)));
        List<ZipArchiveEntry> unstated =
                entries.stream().filter(entry -> !names.containsKey(entry)).toList();
        if (!unstated.isEmpty()) {
            decode(unstated);
        }
        Set<String> taken = new HashSet<>(names.values());
        names.replaceAll((entry, name) -> {
            String composed = composed(name);
            return taken.contains(composed) ? name : composed;
        });
    }

    String of(ZipArchiveEntry entry) {
        return names.getOrDefault(entry, entry.getName());
    }

    /** Whether another code page fits the bot's code as well, and would spell this path differently. */
    boolean isGuess(String path) {
        return accentedWords(path).anyMatch(guessed::contains);
    }

    private static Optional<String> stated(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field) {
            // The field is stale if a tool that does not know it has renamed the file. The checksum shows that.
            CRC32 checksum = new CRC32();
            checksum.update(raw);
            if (checksum.getValue() == field.getNameCRC32() && field.getUnicodeName() != null) {
                return CodePages.decode(field.getUnicodeName(), StandardCharsets.UTF_8);
            }
        }
        return CodePages.decode(raw, StandardCharsets.UTF_8)
                .filter(name -> entry.getGeneralPurposeBit().usesUTF8ForNames() || isAscii(name));
    }

    private void decode(List<ZipArchiveEntry> entries) {
        List<byte[]> sample = entries.stream()
                .map(ZipArchiveEntry::getRawName)
                .sorted(Comparator.comparingInt(raw -> raw.length))
                .limit(MOST_COMPARED)
                .toList();
        Map<Charset, Long> support = new LinkedHashMap<>();
        Map<Charset, Integer> oddities = new HashMap<>();
        for (Charset page : CodePages.ALL) {
            List<String> read = sample.stream()
                    .flatMap(raw -> CodePages.decode(raw, page).stream())
                    .toList();
            if (read.size() == sample.size()) {
                support.put(page, spelledAmong(read));
                oddities.put(page, read.stream().mapToInt(CodePages::oddities).sum());
            }
        }
        long most = support.values().stream().max(Long::compare).orElseThrow();
        List<Charset> fitting = support.keySet().stream()
                .filter(page -> support.getOrDefault(page, 0L) == most)
                .toList();
        // Names in a code page are hardly ever valid UTF-8 by chance.
        List<Charset> likely = fitting.contains(StandardCharsets.UTF_8) ? List.of(StandardCharsets.UTF_8) : fitting;
        Charset best = likely.stream().min(Comparator.comparing(oddities::get)).orElseThrow();
        for (ZipArchiveEntry entry : entries) {
            read(entry, best, likely);
        }
    }

    private void read(ZipArchiveEntry entry, Charset best, List<Charset> likely) {
        byte[] raw = entry.getRawName();
        // Two tools may have written to one zip.
        Optional<String> utf8 = CodePages.decode(raw, StandardCharsets.UTF_8)
                .filter(name -> spelledAmong(List.of(name)) >= spelledAmong(List.of(new String(raw, best))));
        String name = utf8.orElseGet(() -> new String(raw, best));
        names.put(entry, name);
        boolean agreed =
                FileNames.isReadable(name) && likely.stream().allMatch(page -> new String(raw, page).equals(name));
        if (utf8.isEmpty() && !agreed) {
            accentedWords(name).filter(word -> !isSpelled(word)).forEach(guessed::add);
        }
    }

    private long spelledAmong(List<String> paths) {
        return paths.stream()
                .flatMap(ZipNames::accentedWords)
                .distinct()
                .filter(word -> isSpelled(word) || isSpelled(nfc(word)))
                .count();
    }

    /**
     * The path with composed accents (NFC), unless the bot's code has only the decomposed form. Python composes the
     * names that it imports.
     */
    private String composed(String path) {
        if (nfc(path).equals(path)) {
            return path;
        }
        return Arrays.stream(path.split("/", -1))
                .map(name -> needsDecomposed(name) ? name : nfc(name))
                .collect(Collectors.joining("/"));
    }

    private boolean needsDecomposed(String name) {
        return !nfc(name).equals(name)
                && accentedWords(name)
                        .allMatch(word -> nfc(word).equals(word) || (isSpelled(word) && !isSpelled(nfc(word))))
                && (!name.endsWith(".py") || texts().anyMatch(text -> text.contains(name)));
    }

    private boolean isSpelled(String word) {
        if (spelled == null) {
            spelled = texts().flatMap(ZipNames::accentedWords).collect(Collectors.toSet());
        }
        // Single letters do not count, since a wrong code page matches one too easily.
        return word.length() > 1 && spelled.contains(word);
    }

    private Stream<String> texts() {
        if (texts == null) {
            texts = reader.get();
        }
        return texts.stream();
    }

    private static Stream<String> accentedWords(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).filter(word -> !isAscii(word));
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c <= 0x7F);
    }

    private static String nfc(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
