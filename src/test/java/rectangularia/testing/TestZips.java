package rectangularia.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Zips and workbooks, made in memory. */
public final class TestZips {
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private TestZips() {}

    /** @param files text or bytes, by path */
    public static byte[] zip(Map<String, ?> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ?> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(
                        file.getValue() instanceof byte[] raw
                                ? raw
                                : file.getValue().toString().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** @param sheets each as {@code name=rows}, with | between rows and ; between cells */
    public static byte[] workbook(String... sheets) {
        Map<String, String> files = new HashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int id = 1; id <= sheets.length; id++) {
            String[] sheet = sheets[id - 1].split("=", 2);
            names.append("<sheet name='%s' sheetId='%d' r:id='r%<d'/>".formatted(sheet[0], id));
            relations.append("<Relationship Id='r%d' Target='worksheets/sheet%<d.xml' Type='%s/worksheet'/>"
                    .formatted(id, RELATION));
            files.put("xl/worksheets/sheet" + id + ".xml", sheetXml(sheet[1].split("\\|", -1)));
        }
        files.put("xl/workbook.xml", "<workbook xmlns:r='" + RELATION + "'><sheets>" + names + "</sheets></workbook>");
        files.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        files.put("[Content_Types].xml", """
                <Types><Override PartName='/xl/workbook.xml'
                ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>""");
        return zip(files);
    }

    private static String sheetXml(String[] rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (int row = 1; row <= rows.length; row++) {
            if (rows[row - 1].isEmpty()) {
                continue;
            }
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows[row - 1].split(";", -1)) {
                String content = cell.matches("-?[\\d.]+") ? "><v>%s</v>" : " t='inlineStr'><is><t>%s</t></is>";
                xml.append("<c r='").append(column++).append(row).append('\'');
                xml.append(content.replace("%s", cell)).append("</c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }
}
