package rectangularia.server.accounts;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the students of one list in another, whose headings and order may differ. It goes by e-mail addresses and ids,
 * and then by names.
 */
final class StudentMatcher {
    private static final Set<CellShape> KEYS = Set.of(CellShape.EMAIL, CellShape.ID);

    /**
     * Tests of whether two rows are one student, the most reliable first. An e-mail address may change, so different
     * addresses tell two students of one name apart only if their teams differ too.
     */
    private static final List<BiPredicate<Traits, Traits>> TESTS = List.of(
            Traits::sharesKeyWith,
            (one, other) -> one.team.equals(other.team) && one.isNamedAs(other) && !one.differsIn(CellShape.ID, other),
            (one, other) -> one.isNamedAs(other) && !one.differsInAnyKey(other));

    /** @param team the same text for the same team in both lists */
    record ClassMember(String team, StudentCells cells) {}

    private record PersonalKey(CellShape shape, String value) {}

    /** @param keys by heading, from the columns that tell students apart */
    private record Traits(String team, Set<String> nameWords, Map<String, PersonalKey> keys, List<String> cells) {
        /** A shared address or id alone may be a tutor's or a section's, so other cells have to agree too. */
        boolean sharesKeyWith(Traits other) {
            return keys.values().stream()
                    .filter(other.keys::containsValue)
                    .anyMatch(key -> !Collections.disjoint(nameWords, other.nameWords)
                            || (!differsInAnyKey(other)
                                    && (key.shape == CellShape.EMAIL
                                            || nameWords.isEmpty()
                                            || other.nameWords.isEmpty())));
        }

        boolean isNamedAs(Traits other) {
            return nameWords.isEmpty() ? cells.equals(other.cells) : nameWords.equals(other.nameWords);
        }

        boolean differsInAnyKey(Traits other) {
            return KEYS.stream().anyMatch(shape -> differsIn(shape, other));
        }

        boolean differsIn(CellShape shape, Traits other) {
            return keys.entrySet().stream()
                    .anyMatch(key -> key.getValue().shape == shape
                            && !key.getValue().equals(other.keys.getOrDefault(key.getKey(), key.getValue())));
        }
    }

    private StudentMatcher() {}

    /** Maps the index of each student in {@code listed} to the index of the same student, if any, in {@code known}. */
    static Map<Integer, Integer> match(List<ClassMember> listed, List<ClassMember> known) {
        List<Traits> rows = traitsOf(listed);
        List<Traits> stored = traitsOf(known);
        Map<Integer, Integer> matches = new HashMap<>();
        BitSet taken = new BitSet();
        for (BiPredicate<Traits, Traits> same : TESTS) {
            for (int row = 0; row < rows.size(); row++) {
                for (int at = taken.nextClearBit(0);
                        at < stored.size() && !matches.containsKey(row);
                        at = taken.nextClearBit(at + 1)) {
                    if (same.test(rows.get(row), stored.get(at))) {
                        matches.put(row, at);
                        taken.set(at);
                    }
                }
            }
        }
        return matches;
    }

    /**
     * Maps the index of each row that repeats a student to the index of that student's first row. Rows with the same
     * name and no address or id count as different students.
     */
    static Map<Integer, Integer> repeats(List<ClassMember> listed) {
        List<Traits> rows = traitsOf(listed);
        Map<List<Object>, Integer> firsts = new HashMap<>();
        Map<Integer, Integer> repeats = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Traits traits = rows.get(row);
            Integer first =
                    traits.keys.isEmpty() ? null : firsts.putIfAbsent(List.of(traits.nameWords, traits.keys), row);
            if (first != null) {
                repeats.put(row, first);
            }
        }
        return repeats;
    }

    /** The words of the name, ignoring order, case and accents, so that "OAK, Una" equals "Una Oak". */
    static Set<String> nameWords(StudentCells cells) {
        String plain = Normalizer.normalize(cells.name(), Normalizer.Form.NFKD)
                .replaceAll("\\p{InCombiningDiacriticalMarks}", "");
        return Stream.of(plain.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{M}]+", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    private static List<Traits> traitsOf(List<ClassMember> people) {
        List<String> personal = personalHeadings(people);
        List<Traits> all = new ArrayList<>();
        for (ClassMember person : people) {
            Map<String, PersonalKey> keys = new HashMap<>();
            for (String heading : personal) {
                String cell = person.cells.under(heading);
                CellShape shape = CellShape.of(cell);
                if (KEYS.contains(shape)) {
                    // A spreadsheet drops the zeros in front of a number.
                    keys.put(
                            heading,
                            new PersonalKey(shape, cell.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "")));
                }
            }
            all.add(new Traits(person.team, nameWords(person.cells), keys, person.cells.under(person.cells.filled())));
        }
        return all;
    }

    /**
     * The headings of columns that identify a student: no two students of different names share a value there, as they
     * would a section or a year.
     */
    private static List<String> personalHeadings(List<ClassMember> people) {
        Map<String, Map<String, String>> holders = new HashMap<>();
        Map<String, Boolean> personal = new HashMap<>();
        for (ClassMember person : people) {
            String name = person.cells.label();
            for (String heading : person.cells.filled()) {
                String cell = person.cells.under(heading);
                if (KEYS.contains(CellShape.of(cell))) {
                    String holder = holders.computeIfAbsent(heading, first -> new HashMap<>())
                            .computeIfAbsent(cell, first -> name);
                    personal.merge(heading, holder.equals(name), Boolean::logicalAnd);
                }
            }
        }
        return personal.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
