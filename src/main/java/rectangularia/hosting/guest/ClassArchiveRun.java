package rectangularia.hosting.guest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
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
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Past;
import rectangularia.auction.Result;
import rectangularia.support.RepeatableHashes;

/** Uses what a bot's process and a typical bot use, so that a JVM can save those classes in a form that loads quickly. */
public final class ClassArchiveRun {
    private record SampleLeg(int town, double km) {}

    private ClassArchiveRun() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Console console = new Console();
        WarmUp.run();
        BotLoader loader = new BotLoader.Factory(".").create(false);
        System.out.println(loader.getResource("none"));
        ProcessReset reset = new ProcessReset(console);
        System.out.println(!reset.isOccupied() && reset.restore(false));
        System.out.println(new KeptClasses().clear(List.of(ClassArchiveRun.class), ""));
        System.out.println(new GuestGame(console, new DataInputStream(InputStream.nullInputStream()), 0, "", loader)
                .allowsAnother());
        loadFromAJar();
        hearAGame();
        useCollections();
        useLambdas(1, 2, 3, "");
    }

    private static void loadFromAJar() throws IOException, ReflectiveOperationException {
        URL[] library = {new File(System.getProperty("java.class.path")).toURI().toURL()};
        try (URLClassLoader loader = new URLClassLoader(library, null)) {
            System.out.println(loader.loadClass(RepeatableHashes.class.getName()));
        }
        System.out.println(RepeatableHashes.next());
    }

    private static void hearAGame() throws IOException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(sent);
        EventCodec.writeStart(WarmUp.start(), out);
        for (Event event : WarmUp.events()) {
            EventCodec.write(event, out);
        }
        EventCodec.write(new Event.End(List.of(1), List.of(new Result(0, 0, 0, 0, 1))), out);
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(sent.toByteArray()));
        GameState state = new GameState(EventCodec.readStart(in));
        GameView view = state.viewFor(0, 1);
        Bot bot = game -> Move.pass();
        for (int tag = in.read(); tag >= 0; tag = in.read()) {
            Event event = EventCodec.read(tag, in);
            state.apply(event);
            System.out.println(
                    List.of(Past.moverOf(event), view.legalLots(), view.standingBids(), Replies.of(bot.turn(view))));
        }
        System.out.println(
                view.revenueModel().scenario(view.ownership()).ifOwned(0, 1).ofCompany(0));
    }

    /** The JVM generates code for each shape of lambda: what it captures, takes and gives. */
    private static void useLambdas(int whole, long large, double real, String text) {
        Object other = List.of(text);
        Object third = List.of(other);
        List<Object> shapes = List.of(
                (Predicate<Object>) item -> item.equals(text),
                (Predicate<Object>) item -> List.of(text, other).contains(item),
                (Predicate<Object>) item -> List.of(text, other, third).contains(item),
                (Predicate<Object>) item -> item.equals(whole),
                (Predicate<Object>) item -> item.equals(large),
                (Predicate<Object>) item -> item.equals(real),
                (Predicate<Object>) item -> List.of(text, whole).contains(item),
                (Predicate<Object>) item -> List.of(text, large).contains(item),
                (Predicate<Object>) item -> List.of(text, real).contains(item),
                (IntPredicate) item -> text.length() > item,
                (Function<Object, Object>) item -> List.of(text, other, item),
                (Function<Object, Object>) item -> List.of(whole, item),
                (ToDoubleFunction<Object>) item -> List.of(text, item).size(),
                (ToDoubleFunction<Object>) item -> List.of(text, other, item).size(),
                (ToDoubleFunction<Object>)
                        item -> List.of(text, other, third, item).size(),
                (ToLongFunction<Object>) item -> List.of(text, item).size(),
                (ToIntFunction<Object>) item -> List.of(text, item).size(),
                (IntToDoubleFunction) item -> text.length() + item,
                (Comparator<Object>) (a, b) -> List.of(text, a).indexOf(b),
                (Consumer<Object>) item -> System.out.println(List.of(text, other, item)),
                (Consumer<Object>) item -> System.out.println(List.of(text, other, whole, item)),
                (BiConsumer<Object, Object>) (a, b) -> System.out.println(List.of(text, other, a, b)),
                (BiConsumer<Object, Object>) (a, b) -> System.out.println(List.of(text, other, third, a, b)));
        System.out.println(shapes.size());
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
