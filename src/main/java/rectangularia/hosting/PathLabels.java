package rectangularia.hosting;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the bots at several paths, so that `teams/north/mybot` and `teams/south/mybot` can be told apart. */
final class PathLabels {
    private PathLabels() {}

    /** @param paths absolute and normalised */
    static String of(Path path, Collection<Path> paths) {
        String name = BotHost.nameOf(path);
        List<List<String>> namesakes = paths.stream()
                .filter(other -> BotHost.nameOf(other).equals(name))
                .distinct()
                .map(PathLabels::folders)
                .toList();
        if (namesakes.size() == 1) {
            return name;
        }
        List<String> own = folders(path);
        int shortest = namesakes.stream().mapToInt(List::size).min().orElseThrow();
        int start = 0;
        while (start < shortest && isCommon(namesakes, start, false)) {
            start++;
        }
        int end = 0;
        while (start + end < shortest && isCommon(namesakes, end, true)) {
            end++;
        }
        // Bots of one name in one folder differ only in their extensions, so those are kept.
        String last = Collections.frequency(namesakes, own) > 1 ? String.valueOf(path.getFileName()) : name;
        return Stream.concat(own.subList(start, own.size() - end).stream(), Stream.of(last))
                .collect(Collectors.joining("/"));
    }

    private static boolean isCommon(List<List<String>> paths, int step, boolean fromEnd) {
        return paths.stream()
                        .map(path -> path.get(fromEnd ? path.size() - 1 - step : step))
                        .distinct()
                        .count()
                == 1;
    }

    private static List<String> folders(Path path) {
        return IntStream.range(0, path.getNameCount() - 1)
                .mapToObj(step -> path.getName(step).toString())
                .toList();
    }
}
