package rectangularia.hosting.guest;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Uses what a bot's process and a typical bot use, so that a JVM can save those classes in a form that loads quickly. */
public final class Rehearsal {
    private record SampleLeg(int town, double km) {}

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Console console = new Console();
        WarmUp.run();
        BotLoader loader = new BotLoader.Factory(".").create();
        System.out.println(loader.getResource("none"));
        System.out.println(new CleanSlate(console).restore(loader));
        System.out.println(new GuestGame(console, new DataInputStream(InputStream.nullInputStream()), 0, "", loader)
                .endedSoundly());
        useCollections();
    }

    private static void useCollections() {
        List<SampleLeg> steps = IntStream.range(0, 9)
                .mapToObj(town -> new SampleLeg(town, Math.random()))
                .collect(Collectors.toList());
        PriorityQueue<SampleLeg> queue = new PriorityQueue<>(Comparator.comparingDouble(SampleLeg::km)
                .thenComparing(SampleLeg::town)
                .reversed());
        queue.addAll(steps);
        Collections.shuffle(steps, new Random(1));
        steps.sort(Comparator.comparingInt(SampleLeg::town));
        Map<Integer, Double> sums = steps.stream()
                .filter(queue::contains)
                .collect(Collectors.toMap(SampleLeg::town, SampleLeg::km, Double::sum, LinkedHashMap::new));
        sums.forEach((town, km) -> new TreeMap<Integer, Double>().computeIfAbsent(town, key -> km));
        List<Object> results = List.of(
                steps.stream().collect(Collectors.groupingBy(SampleLeg::town, Collectors.toSet())),
                sums.keySet().stream()
                        .sorted()
                        .distinct()
                        .limit(3)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ")),
                steps.stream().mapToDouble(SampleLeg::km).sum(),
                steps.stream().mapToLong(SampleLeg::town).max(),
                steps.stream().flatMap(Stream::of).anyMatch(new HashSet<>(steps)::contains),
                sums.entrySet().stream().max(Map.Entry.comparingByValue()),
                Arrays.stream(new int[] {1}).boxed().findFirst(),
                new TreeSet<>(new ArrayDeque<>(sums.keySet())));
        System.out.println(String.format("%s %d %,d %.2f", results, 1, 1000L, 0.5));
    }
}
