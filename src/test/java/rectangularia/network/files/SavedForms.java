package rectangularia.network.files;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/** Random maps, and one file of a map saved with a random mix of the habits of people and spreadsheets. */
final class SavedForms {
    private static final List<String> NAMES = List.of(
            "Zürich",
            "St Ives",
            "L'Aquila",
            "Newark (NJ)",
            "Washington, DC",
            "Øster; Nord",
            "The \"Old\" Mill",
            "São Tomé",
            "Pier #2",
            "#1",
            "=Sum",
            "-5",
            "'s-Hertogenbosch",
            "4012",
            "7",
            "A",
            "x",
            "Straße",
            "1.5",
            "Bad Tölz");

    private final Random random;
    private final RailMap map;
    private final String separator;
    private final Charset charset;
    private final boolean decimalComma;
    private final boolean grouped;
    private final boolean quoteAll;
    private final String padding;

    SavedForms(RailMap map, Random random) {
        this.random = random;
        this.map = map;
        separator = oneOf(",", ";", "\t");
        charset = Charset.forName(oneOf("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        decimalComma = separator.equals(";") ? random.nextInt(4) > 0 : random.nextInt(4) == 0;
        // A point for thousands between commas, say, is ambiguous. NumbersTest has those cases.
        grouped = decimalComma == separator.equals(";") && random.nextBoolean();
        quoteAll = random.nextInt(4) == 0;
        padding = oneOf("", "", " ", "\u00A0");
    }

    static RailMap randomMap(Random random) {
        int size = 2 + random.nextInt(9);
        List<String> names = new ArrayList<>(
                random.nextInt(4) == 0
                        ? IntStream.range(0, 12).mapToObj(String::valueOf).toList()
                        : NAMES);
        Collections.shuffle(names, random);
        List<Town> towns = IntStream.range(0, size)
                .mapToObj(town -> new Town(
                        names.get(town), (town * 15_000 + random.nextInt(10_000)) / 100.0, random.nextInt(1500) - 20))
                .toList();
        List<Link> links = new ArrayList<>();
        Transit.Draft transit = Transit.builder();
        for (int town = 1; town < size; town++) {
            Link link = new Link(town, random.nextInt(town));
            links.addAll(Collections.nCopies(1 + random.nextInt(2), link));
            for (int other = 0; other < town; other++) {
                int most = List.of(1, 12, 5_000, 3_000_000).get(random.nextInt(4));
                transit.set(town, other, random.nextInt(most) + (town == 1 ? 1 : 0));
            }
        }
        return new RailMap("test", towns, links, transit.build());
    }

    byte[] save(MapFile file) {
        List<List<String>> rows = new ArrayList<>();
        boolean matrix = file == MapFile.TRANSIT && random.nextBoolean();
        switch (file) {
            case GEOGRAPHY ->
                map.towns().forEach(town -> rows.add(List.of(form(town.name()), number(town.x()), number(town.y()))));
            case INFRASTRUCTURE -> map.links().forEach(link -> rows.add(List.of(name(link.a()), name(link.b()))));
            case TRANSIT -> rows.addAll(matrix ? matrix() : pairs());
        }
        if (!matrix && random.nextBoolean()) {
            rows.add(
                    0,
                    file == MapFile.GEOGRAPHY
                            ? List.of("Town", "East", "South")
                            : List.of("From", "To", "Trips").subList(0, file.fields()));
        }
        if (random.nextInt(3) == 0) {
            rows.add(0, List.of(oneOf("Our map", "Group seven, second try")));
        }
        return encode(lines(rows));
    }

    private List<List<String>> pairs() {
        List<List<String>> rows = new ArrayList<>();
        map.transit()
                .forEach((a, b, travellers) -> rows.add(
                        random.nextBoolean()
                                ? List.of(name(a), name(b), number(travellers))
                                : List.of(name(b), name(a), number(travellers))));
        return rows;
    }

    private List<List<String>> matrix() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, map.towns().size()).boxed().toList());
        Collections.shuffle(order, random);
        int half = random.nextInt(3) - 1;
        String none = oneOf("", "0", "-");
        // Under an empty corner, three towns of digits can also read as a list. MatrixTest has that case.
        List<String> header = new ArrayList<>(List.of(order.size() == 3 ? "Towns" : oneOf("", "From/To")));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (int row = 0; row < order.size(); row++) {
            header.add(name(order.get(row)));
            List<String> cells = new ArrayList<>(List.of(name(order.get(row))));
            for (int column = 0; column < order.size(); column++) {
                double travellers = map.transit().between(order.get(row), order.get(column));
                cells.add(travellers == 0 || Integer.signum(row - column) == half ? none : number(travellers));
            }
            rows.add(cells);
        }
        return rows;
    }

    private List<String> lines(List<List<String>> rows) {
        String before = oneOf("", "", "", separator);
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            if (random.nextInt(8) == 0) {
                lines.add(oneOf("", "  ", separator + separator, "# a remark; with, separators", "\"# quoted, too\""));
            }
            lines.add(row.stream()
                    .map(this::cell)
                    .collect(Collectors.joining(separator, before, separator.repeat(random.nextInt(3)))));
        }
        return lines;
    }

    private byte[] encode(List<String> lines) {
        String ending = oneOf("\n", "\r\n", "\r");
        String mark = charset.name().startsWith("UTF") ? oneOf("", "\uFEFF") : "";
        return (mark + String.join(ending, lines) + oneOf("", ending)).getBytes(charset);
    }

    private String cell(String text) {
        boolean quote = quoteAll || text.contains(separator) || text.contains("\"") || text.startsWith("#");
        return padding + (quote ? '"' + text.replace("\"", "\"\"") + '"' : text) + padding;
    }

    private String name(int town) {
        String name = map.towns().get(town).name();
        return form(oneOf(name, name, name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT)));
    }

    private String form(String name) {
        boolean decompose = charset.name().startsWith("UTF") && random.nextInt(4) == 0;
        return decompose ? Normalizer.normalize(name, Normalizer.Form.NFD) : name;
    }

    private String number(double value) {
        DecimalFormatSymbols marks = DecimalFormatSymbols.getInstance(decimalComma ? Locale.GERMANY : Locale.US);
        return new DecimalFormat(grouped ? "#,##0.##" : "0.##", marks).format(BigDecimal.valueOf(value));
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
