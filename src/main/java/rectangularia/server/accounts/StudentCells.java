package rectangularia.server.accounts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a class list says of one student, by heading and in the list's order. A cell may be empty. */
record StudentCells(Map<String, String> byHeading) {
    private static final Pattern WORDS = Pattern.compile("[^\\d@]*\\p{L}[^\\d@]*");
    private static final Pattern NAME_HEADING =
            Pattern.compile("(?iu)(?!.*(user|login|benutzer|team|group|project)).*(name|nom|naam|apellido).*");

    StudentCells {
        byHeading = Collections.unmodifiableMap(new LinkedHashMap<>(byHeading));
    }

    String under(String heading) {
        return byHeading.getOrDefault(heading, "");
    }

    List<String> under(List<String> headings) {
        return headings.stream().map(this::under).toList();
    }

    /** Only a label: where no heading speaks of a name, the first words or else the first cell will do. */
    String name() {
        List<String> filled = byHeading.keySet().stream()
                .filter(heading -> !under(heading).isEmpty())
                .toList();
        List<String> worded = filled.stream()
                .filter(heading -> WORDS.matcher(under(heading)).matches())
                .toList();
        List<String> named =
                worded.stream().filter(NAME_HEADING.asMatchPredicate()).toList();
        List<String> first =
                (worded.isEmpty() ? filled : worded).stream().limit(1).toList();
        return String.join(" ", under(named.isEmpty() ? first : named));
    }
}
