package rectangularia.server.entries;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.hosting.files.FileTree;
import rectangularia.hosting.files.Fingerprint;
import rectangularia.support.TextDecoder;
import rectangularia.support.Zips;

/**
 * A hash of a bot's code, for finding copies. It ignores whitespace, the files' paths, the names of the bot's own
 * packages and folders in the code, and the files that come with a kit.
 */
final class CodeDigest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\h*+package\\s++([\\p{L}\\p{N}_$.]++)\\s*+;");
    private static final Pattern DOTTED_NAME = Pattern.compile("[\\p{L}\\p{N}_$.*]++");
    private static final Pattern IMPORT_OR_RUN = Pattern.compile("(?m)^\\h*+(?:from|import|run:|build:).*+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]++[./]?");
    private static final Pattern WHITESPACE = Pattern.compile("(?U)\\s++");
    private static final String BLANK = new Fingerprint().add("").name();
    private static final Set<String> KIT_FILES = kitFiles();

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, String> digests = new HashMap<>();
    private final Set<String> packages = new HashSet<>();
    private final Set<String> folders = new HashSet<>();

    private CodeDigest(byte[] zip) throws IOException {
        try (ZipFile archive = Zips.open(zip, Integer.MAX_VALUE, "")) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream in = archive.getInputStream(entry)) {
                    read(entry.getName(), in.readAllBytes());
                }
            }
        }
        texts.forEach((path, text) -> {
            String bare = path.endsWith(".java") ? withoutPackages(text) : withoutFolders(text);
            digests.put(
                    path,
                    new Fingerprint()
                            .add(WHITESPACE.matcher(bare).replaceAll(""))
                            .name());
        });
    }

    /** @param zip a stored version */
    static String of(byte[] zip) {
        try {
            Fingerprint all = new Fingerprint();
            new CodeDigest(zip)
                    .digests.values().stream()
                            .filter(file -> !file.equals(BLANK) && !KIT_FILES.contains(file))
                            .sorted()
                            .forEach(all::add);
            return all.name();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(String path, byte[] bytes) {
        String text = TextDecoder.decode(bytes);
        if (text.indexOf('\0') >= 0 || (text.indexOf('\uFFFD') >= 0 && !path.matches(".*\\.(java|py|js)"))) {
            digests.put(path, new Fingerprint().add(bytes).name());
            return;
        }
        texts.put(path, text);
        List<String> steps = Arrays.asList(path.split("/", -1));
        folders.addAll(steps.subList(0, steps.size() - 1));
        Matcher declared = PACKAGE.matcher(text);
        if (path.endsWith(".java") && declared.find()) {
            packages.add(declared.group(1));
        }
    }

    private String withoutPackages(String source) {
        return withoutOwnPackages(PACKAGE.matcher(source).replaceFirst(""));
    }

    private String withoutOwnPackages(String text) {
        return DOTTED_NAME.matcher(text).replaceAll(name -> Matcher.quoteReplacement(unqualified(name.group())));
    }

    /**
     * Strips one of the bot's own packages from a dotted name. A package is followed by a class or a star, which
     * distinguishes it from a variable of the same name.
     */
    private String unqualified(String name) {
        for (int dot = name.indexOf('.'); dot >= 0 && dot + 1 < name.length(); dot = name.indexOf('.', dot + 1)) {
            char next = name.charAt(dot + 1);
            if (next == '*' || Character.isUpperCase(next)) {
                return packages.contains(name.substring(0, dot)) ? name.substring(dot + 1) : name;
            }
        }
        return name;
    }

    private String withoutFolders(String text) {
        return IMPORT_OR_RUN
                .matcher(withoutOwnPackages(text))
                .replaceAll(line -> Matcher.quoteReplacement(WORD.matcher(line.group())
                        .replaceAll(word -> folders.contains(word.group().replaceFirst("[./]$", "")) ? "" : "$0")));
    }

    private static Set<String> kitFiles() {
        List<String> files = new ArrayList<>();
        for (BotTemplate template : BotTemplate.values()) {
            try {
                new CodeDigest(template.toZip()).digests.forEach((path, digest) -> {
                    if (!FileTree.nameOf(path).equals(template.fileName())) {
                        files.add(digest);
                    }
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Set.copyOf(files);
    }
}
