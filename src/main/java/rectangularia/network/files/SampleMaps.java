package rectangularia.network.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The maps of {@code sample-maps/}. A jar's folders cannot be listed portably, so {@code index.txt} names them. */
public final class SampleMaps {
    private static final List<SampleMap> ALL =
            lines("index.txt").stream().map(SampleMaps::describe).toList();

    private SampleMaps() {}

    /** In the order in which a newcomer should meet them. */
    public static List<SampleMap> all() {
        return ALL;
    }

    /** The sample of that name or title, in any case. */
    public static Optional<SampleMap> named(String name) {
        return all().stream()
                .filter(sample ->
                        sample.name().equalsIgnoreCase(name) || sample.title().equalsIgnoreCase(name))
                .findFirst();
    }

    private static SampleMap describe(String name) {
        List<String> about = lines(name + "/about.txt");
        return new SampleMap(name, about.get(0), String.join(" ", about.subList(1, about.size())));
    }

    private static List<String> lines(String path) {
        return new String(resource(path), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    static byte[] resource(String path) {
        try (InputStream in = SampleMaps.class.getResourceAsStream("/sample-maps/" + path)) {
            if (in == null) {
                throw new FileNotFoundException("sample-maps/" + path + " is not on the class path");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
