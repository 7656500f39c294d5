package rectangularia.network.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import rectangularia.support.TextDecoder;

/**
 * Turns the sheets of an .xlsx file into CSV, a line for each row. It ignores namespaces, which are the only difference
 * in Strict Open XML. A row or a cell that does not say where it stands follows the one before it.
 */
final class WorkbookXml {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Map<String, PackedFile> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final StringBuilder csv = new StringBuilder();
    private long used;
    private int line;
    private int column;

    private interface ElementReader {
        void read(XMLStreamReader element) throws XMLStreamException;
    }

    WorkbookXml(List<PackedFile> files) throws IOException, XMLStreamException {
        files.forEach(file -> parts.put("/" + file.path(), file));
        Map<String, String> targets = new HashMap<>();
        forEach("_rels/workbook.xml.rels", "Relationship", xml -> {
            targets.put(attribute(xml, "Id"), attribute(xml, "Target"));
            targets.put(attribute(xml, "Type").replaceFirst(".*/", ""), attribute(xml, "Target"));
        });
        forEach("workbook.xml", "sheet", xml -> {
            if (!attribute(xml, "state").matches("hidden|veryHidden")) {
                sheetParts.put(attribute(xml, "name"), targets.getOrDefault(attribute(xml, "id"), ""));
            }
        });
        String shared = targets.getOrDefault("sharedStrings", "sharedStrings.xml");
        if (parts.containsKey(pathOf(shared))) {
            forEach(shared, "si", xml -> strings.add(textsIn(xml).getOrDefault("t", "")));
        }
    }

    /** The names of those that are not hidden. */
    List<String> sheets() {
        return List.copyOf(sheetParts.keySet());
    }

    byte[] csvOf(String sheet) throws IOException, XMLStreamException {
        used += csv.length();
        csv.setLength(0);
        line = 0;
        forEach(sheetParts.getOrDefault(sheet, ""), "row c", xml -> {
            String place = attribute(xml, "r");
            if (xml.getLocalName().equals("row")) {
                int next = Math.max(line + 1, place.isEmpty() ? 0 : Integer.parseInt(place));
                append("\n", next - Math.max(line, 1));
                line = next;
                column = 0;
            } else {
                int stated = place.chars().filter(Character::isLetter).reduce(0, (sum, c) -> 26 * sum + c % 32);
                int next = Math.max(column + 1, stated);
                append(",", next - column - 1);
                append(fieldOf(attribute(xml, "t"), textsIn(xml)) + ",", 1);
                column = next;
            }
        });
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void append(String text, int times) {
        MapBytes.checkSize(used + csv.length() + (long) text.length() * times);
        csv.append(text.repeat(times));
    }

    private String fieldOf(String type, Map<String, String> texts) {
        String value = texts.getOrDefault("v", texts.getOrDefault("t", ""));
        if (value.isEmpty()) {
            // A formula that was never calculated has no value, and is shown in the error that follows.
            return texts.containsKey("f") && !type.equals("str") ? quoted("=" + texts.get("f")) : "";
        }
        Numeral number = type.isEmpty() || type.equals("n") ? Numeral.of(value) : null;
        if (number != null) {
            String digits = MapWriter.plain(number.value());
            // A zero is appended to three decimals, or the reader might take the point of 1.234 for a thousands
            // separator.
            return digits.lastIndexOf('.') == Math.max(0, digits.length() - 4) ? digits + "0" : digits;
        }
        return switch (type) {
            case "s" -> quoted(strings.get(Integer.parseInt(value.strip())));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> quoted(value);
        };
    }

    private static String quoted(String escaped) {
        String text = ESCAPE.matcher(escaped)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                .replaceAll("\\v+", " ");
        // A comment in quotes would be taken for a name.
        return text.startsWith("# ") ? text.replaceAll("[\",]", " ") : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The text (t), value (v) and formula (f) within an element, without the guide to its pronunciation (rPh). */
    private static Map<String, String> textsIn(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        Map<String, String> texts = new HashMap<>();
        boolean phonetic = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
            String name = xml.hasName() ? xml.getLocalName() : "";
            phonetic ^= name.equals("rPh");
            if (xml.isStartElement() && !phonetic && name.length() == 1 && "tvf".contains(name)) {
                texts.merge(name, xml.getElementText(), (a, b) -> a.length() > Short.MAX_VALUE ? a : a + b);
            }
        }
        return texts;
    }

    private void forEach(String part, String elements, ElementReader reader) throws IOException, XMLStreamException {
        List<String> wanted = List.of(elements.split(" "));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", "100");
        byte[] bytes = Objects.requireNonNull(parts.get(pathOf(part))).bytes();
        XMLStreamReader xml = factory.createXMLStreamReader(new TextDecoder(bytes).reader());
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT && wanted.contains(xml.getLocalName())) {
                reader.read(xml);
            }
        }
    }

    private static String pathOf(String part) {
        return part.startsWith("/") ? part : "/xl/" + part.replaceFirst("^\\./", "");
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
