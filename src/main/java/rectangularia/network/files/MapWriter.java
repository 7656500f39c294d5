package rectangularia.network.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;

/** Writes clean files, as the 2018 simulator reads them: UTF-8, commas, no header, no quotes, whole travellers. */
public final class MapWriter {
    /** One date for every entry, so that a map always gives the same zip. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private MapWriter() {}

    /** Creates the folder if need be, and replaces files of the same names. */
    public static void writeFolder(RailMap map, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (MapFile file : MapFile.values()) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(file.toString()))) {
                write(map, file, out);
            }
        }
    }

    /** Closes the stream. */
    public static void writeZip(RailMap map, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (MapFile file : MapFile.values()) {
                ZipEntry entry = new ZipEntry(file.toString());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                write(map, file, zip);
            }
        }
    }

    private static void write(RailMap map, MapFile file, OutputStream out) throws IOException {
        List<String> names = map.towns().stream()
                .map(town -> CleanNames.protect(town.name()))
                .toList();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        switch (file) {
            case GEOGRAPHY -> {
                for (Town town : map.towns()) {
                    line(text, CleanNames.protect(town.name()), plain(town.x()), plain(town.y()));
                }
            }
            case INFRASTRUCTURE -> {
                for (Link link : map.links()) {
                    line(text, names.get(link.a()), names.get(link.b()));
                }
            }
            case TRANSIT -> {
                map.transit()
                        .forEach((a, b, travellers) ->
                                line(text, names.get(a), names.get(b), Long.toString(Math.round(travellers))));
                if (map.transit().towns() == 0) {
                    // An empty file would be refused.
                    line(text, names.get(0), names.get(1), "0");
                }
            }
        }
        text.flush();
    }

    private static void line(Writer text, String... fields) throws IOException {
        text.write(String.join(",", fields));
        text.write('\n');
    }

    /** The shortest digits that read back as the same number. Double.toString differs between JDKs. */
    static String plain(double number) {
        return new BigDecimal(NumberOutput.toString(number, true))
                .stripTrailingZeros()
                .toPlainString();
    }
}
