package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import rectangularia.support.TextDecoder;

/** What a student handed in, as a folder or a zip. Paths are relative, with slashes, and leave out hidden files. */
public interface FileTree {
    /** More than any source file that somebody wrote. */
    int TEXT_BYTES = 1 << 20;

    /** The files' paths, sorted. */
    List<String> files();

    List<String> folders();

    long size(String file);

    boolean isExecutable(String file);

    InputStream open(String file) throws IOException;

    /** The start of a file, which is enough to tell what it is for. */
    default String text(String file) {
        try (InputStream in = open(file)) {
            return TextDecoder.decode(in.readNBytes(TEXT_BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hidden files, and what macOS and Python leave about. */
    static boolean isLitter(String path) {
        String steps = "/" + path + "/";
        return steps.contains("/.") || steps.contains("/__MACOSX/") || steps.contains("/__pycache__/");
    }

    static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** With its closing slash, or empty for a file at the top. */
    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
