package rectangularia.network.files;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rectangularia.support.TextDecoder;

/** One file of a map as rows. Only its first rows are kept, to tell its separator and layout; the rest stream by. */
final class Sheet {
    private static final int SAMPLE_LINES = 100;
    private static final int SAMPLE_CHARACTERS = 2 * TextLines.LONGEST;

    private final MapFile file;
    private final TextDecoder text;
    private final Predicate<String> isTown;
    private final UnaryOperator<Row> tidy;
    private final Separator separator;
    private final List<Row> sample;
    private final boolean sampleIsAll;

    private record Line(int number, String text) {}

    /** @param isTown knows the towns that the file may name, so that one called #1 is not taken for a comment */
    Sheet(MapFile file, byte[] bytes, Predicate<String> isTown) {
        this(file, new TextDecoder(bytes), isTown, null, UnaryOperator.identity());
    }

    private Sheet(
            MapFile file,
            TextDecoder text,
            Predicate<String> isTown,
            @Nullable Separator known,
            UnaryOperator<Row> tidy) {
        this.file = file;
        this.text = text;
        this.isTown = isTown;
        this.tidy = tidy;

        List<Line> first = new ArrayList<>();
        TextLines lines = new TextLines(text.reader());
        int characters = 0;
        String line = lines.next();
        for (; line != null && first.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS; line = lines.next()) {
            if (!isBlank(line)
                    && !(known == null
                            ? isCommentUnderAnySeparator(line)
                            : isComment(tidy.apply(known.split(lines.number(), line))))) {
                first.add(new Line(lines.number(), line));
                characters += line.length();
            }
        }
        sampleIsAll = line == null;
        separator = known == null ? likeliestSeparator(first) : known;
        sample = first.stream()
                .map(each -> tidy.apply(separator.split(each.number(), each.text())))
                .filter(row -> row.size() > 0 && !isComment(row))
                .toList();
    }

    /** The same file, with a change made to every row. A row that it empties is dropped. */
    Sheet tidied(UnaryOperator<Row> change) {
        return new Sheet(file, text, isTown, separator, row -> change.apply(tidy.apply(row)));
    }

    MapFile file() {
        return file;
    }

    Separator separator() {
        return separator;
    }

    Charset charset() {
        return text.charset();
    }

    /** The first rows that are neither empty nor comments. */
    List<Row> sample() {
        return sample;
    }

    boolean sampleIsAll() {
        return sampleIsAll;
    }

    /** Visits each row from that line on that is neither empty nor a comment. */
    void forEachRow(int firstLine, Consumer<Row> action) {
        forEachRow(firstLine, action, comment -> {});
    }

    void forEachRow(int firstLine, Consumer<Row> action, Consumer<Row> onComment) {
        TextLines lines = new TextLines(text.reader());
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (isBlank(line)) {
                continue;
            }
            Row row = tidy.apply(separator.split(lines.number(), line));
            if (isComment(row)) {
                onComment.accept(row);
            } else if (row.line() >= firstLine && row.size() > 0) {
                action.accept(row);
            }
        }
    }

    /** What keeps the row from being read as text and fields at all. */
    Optional<String> damage(Row row) {
        if (row.text().length() > TextLines.LONGEST) {
            return Optional.of("the line is longer than " + Phrases.whole(TextLines.LONGEST)
                    + " characters. Put each entry on a line of its own.");
        }
        if (row.text().indexOf('\uFFFD') >= 0 || row.text().indexOf(0) >= 0) {
            return Optional.of(row.quoted() + " holds bytes that are not text. Correct the line, and save the file as"
                    + " CSV in UTF-8.");
        }
        return row.unclosedQuote()
                ? Optional.of(row.quoted() + " opens a quote and does not close it. Close or remove the quote.")
                : Optional.empty();
    }

    /** Whether the line plainly holds no data, which is worth knowing before it is split. */
    private boolean isBlank(String line) {
        if (line.startsWith("#")
                && !Separator.COMMA.occursIn(line)
                && !Separator.SEMICOLON.occursIn(line)
                && !Separator.TAB.occursIn(line)) {
            return !isTown.test(line.strip());
        }
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (!Separator.isAny(c) && !Separator.isSpace(c) && c != '"') {
                return false;
            }
        }
        return true;
    }

    private boolean isCommentUnderAnySeparator(String line) {
        return Separator.trim(line).startsWith("#")
                && Arrays.stream(Separator.values()).allMatch(each -> isComment(each.split(0, line)));
    }

    private boolean isComment(Row row) {
        String first = row.field(0);
        if (!first.startsWith("#") || isTown.test(first)) {
            return false;
        }
        // Quotes make "#1" a name, but a spreadsheet also puts them around a comment that holds a separator.
        boolean quoted = row.text().lastIndexOf('"', row.text().indexOf('#')) >= 0;
        return !quoted || row.size() == 1;
    }

    /**
     * Commas also occur in names and numbers, so another separator that fits equally well is preferred. A file of
     * single fields counts as commas.
     */
    private Separator likeliestSeparator(List<Line> lines) {
        Separator best = Separator.COMMA;
        int bestScore = 0;
        for (Separator candidate : Separator.values()) {
            int score = lines.stream()
                    .mapToInt(line -> plausibility(candidate.split(line.number(), line.text())))
                    .sum();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private int plausibility(Row split) {
        if (split.size() < 2) {
            return 0;
        }
        Row row = file == MapFile.INFRASTRUCTURE ? split : split.withoutComment(file.fields(), isTown);
        String first = row.field(0);
        boolean cutCleanly = !Separator.isAny(first.charAt(first.length() - 1));
        boolean endsWell = file == MapFile.INFRASTRUCTURE
                ? row.size() == 2
                : row.size() >= 3 && Numeral.of(row.field(row.size() - 1)) != null;
        return 1 + (cutCleanly && endsWell ? 2 : 0) + (isTown.test(first) ? 4 : 0);
    }
}
