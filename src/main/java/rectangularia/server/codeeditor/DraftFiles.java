package rectangularia.server.codeeditor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;
import rectangularia.support.Zips;

/** A bot's files as the editor sees them. Files that the editor does not change keep their exact bytes. */
final class DraftFiles {
    static final DraftFiles NONE = new DraftFiles(new TreeMap<>(), List.of());

    private static final int MAX_EDITABLE_BYTES = 256 << 10;

    /** @param text null for a file that is too large to edit, or is not text */
    record SourceText(String path, @Nullable String text) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Packed(byte[] bytes, int unixMode) {}

    private final SortedMap<String, Packed> files;
    private final List<String> emptyFolders;

    private DraftFiles(SortedMap<String, Packed> files, List<String> emptyFolders) {
        this.files = files;
        this.emptyFolders = emptyFolders;
    }

    static List<SourceText> template(String language) {
        return Arrays.stream(BotTemplate.values())
                .filter(template -> template.name().equalsIgnoreCase(language))
                .findFirst()
                .map(template -> List.of(new SourceText(template.fileName(), template.source())))
                .orElseThrow(() -> new BadInputException("The editor has templates for \"java\" and \"python\"."));
    }

    /** @param zip a stored version */
    static DraftFiles of(byte[] zip) {
        SortedMap<String, Packed> files = new TreeMap<>();
        List<String> emptyFolders = new ArrayList<>();
        try (ZipFile archive = Zips.open(zip, Integer.MAX_VALUE, "")) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                if (entry.isDirectory()) {
                    emptyFolders.add(entry.getName());
                    continue;
                }
                try (InputStream in = archive.getInputStream(entry)) {
                    files.put(entry.getName(), new Packed(in.readAllBytes(), entry.getUnixMode()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new DraftFiles(files, emptyFolders);
    }

    List<SourceText> texts() {
        List<SourceText> texts = new ArrayList<>();
        files.forEach((path, file) -> texts.add(new SourceText(path, textOf(file.bytes))));
        return texts;
    }

    /** @param draft every file that the bot is to have; one with no text stays as it is here */
    BotFiles changedTo(List<SourceText> draft) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            long size = 0;
            for (SourceText source : draft) {
                Packed file = packed(source);
                size += file.bytes.length;
                if (size > BotFiles.MAX_BYTES) {
                    throw new BadInputException("A bot may be at most " + (BotFiles.MAX_BYTES >> 20) + " MiB.");
                }
                ZipArchiveEntry entry = new ZipArchiveEntry(source.path);
                entry.setUnixMode(file.unixMode);
                zip.putArchiveEntry(entry);
                zip.write(file.bytes);
                zip.closeArchiveEntry();
            }
            for (String folder : emptyFolders) {
                zip.putArchiveEntry(new ZipArchiveEntry(folder));
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Read like an upload, so that its paths get the same checks.
        return BotFiles.ofZip(bytes.toByteArray());
    }

    private Packed packed(SourceText source) {
        Packed old = files.get(source.path);
        if (source.text != null) {
            return new Packed(source.text.getBytes(StandardCharsets.UTF_8), old == null ? 0 : old.unixMode);
        }
        if (old == null) {
            throw new BadInputException("The file \"" + source.path + "\" has no text.");
        }
        return old;
    }

    private static @Nullable String textOf(byte[] bytes) {
        if (bytes.length > MAX_EDITABLE_BYTES) {
            return null;
        }
        String text = TextDecoder.decode(bytes);
        boolean binary = text.chars().anyMatch(c -> c == '\uFFFD' || (c < ' ' && !Character.isWhitespace(c)));
        // The editor normalizes line endings, so do the same here, or the file would seem to have been changed.
        return binary ? null : text.replaceAll("\r\n?", "\n");
    }
}
