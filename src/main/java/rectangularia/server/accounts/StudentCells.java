package rectangularia.server.accounts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a class list says of one student, by heading and in the list's order. A cell may be empty. */
record StudentCells(Map<String, String> byHeading) {
    static final Pattern NAME_HEADING =
            Pattern.compile("(?iu)(?!.*(user|login|benutzer|anmelde|team|group|project|course|section|tutor|advis))"
                    + ".*(name|nom|naam|apellido).*|student|members?");

    StudentCells {
        byHeading = Collections.unmodifiableMap(new LinkedHashMap<>(byHeading));
    }

    String under(String heading) {
        return byHeading.getOrDefault(heading, "");
    }

    List<String> under(List<String> headings) {
        return headings.stream().map(this::under).toList();
    }

    /** The headings that have a value. */
    List<String> filled() {
        return byHeading.keySet().stream()
                .filter(heading -> !under(heading).isEmpty())
                .toList();
    }

    /** An empty cell of the newer list erases nothing. */
    StudentCells updatedBy(StudentCells newer) {
        Map<String, String> merged = new LinkedHashMap<>(byHeading);
        newer.byHeading.forEach((heading, cell) -> merged.put(heading, cell.isEmpty() ? under(heading) : cell));
        return new StudentCells(merged);
    }

    /** The name, or failing that the first cell. */
    String label() {
        String name = name();
        return name.isEmpty() ? under(filled()).stream().findFirst().orElse("") : name;
    }

    /** The student's name, from the columns headed as names, or else from the first cells of words. May be empty. */
    String name() {
        List<String> worded = filled().stream()
                .filter(heading -> CellShape.of(under(heading)) == CellShape.WORDS)
                .toList();
        List<String> named =
                worded.stream().filter(NAME_HEADING.asMatchPredicate()).toList();
        if (named.isEmpty() && !worded.isEmpty()) {
            named = worded.stream()
                    .limit(under(worded.get(0)).contains(" ") ? 1 : 2)
                    .toList();
        }
        return String.join(" ", under(named));
    }
}
