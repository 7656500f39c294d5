package rectangularia.tournament.comparison;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import rectangularia.auction.RecordWriter;
import rectangularia.auction.Result;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;

/**
 * Plays a comparison in this process, with the two games of a pair side by side.
 *
 * @param rivals as {@link PairSetting#of} takes them
 * @param finder gives the rival of a name
 * @param folder is left with the records of the pairs that differ most
 */
public record LocalComparison(
        PlayableBot newer,
        PlayableBot older,
        List<RailMap> maps,
        List<String> rivals,
        Function<String, PlayableBot> finder,
        Rules rules,
        long seed,
        Path folder) {

    /**
     * @param progress gets the finding after each pair
     */
    public Finding play(int mostPairs, Consumer<Finding> progress) throws IOException, InterruptedException {
        List<PlayedPair> pairs = new ArrayList<>();
        Finding finding = Finding.of(pairs);
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            while (!finding.settled() && pairs.size() < mostPairs) {
                PlayedPair pair = playPair(PairSetting.of(seed, pairs.size(), maps.size(), rivals), threads);
                pairs.add(pair);
                List<PlayedPair> unwanted = new ArrayList<>(finding.furthestApart());
                unwanted.add(pair);
                finding = Finding.of(pairs);
                unwanted.removeAll(finding.furthestApart());
                for (PlayedPair each : unwanted) {
                    Files.delete(newRecord(each.setting()));
                    Files.delete(oldRecord(each.setting()));
                }
                progress.accept(finding);
            }
            return finding;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException unwritable) {
                throw unwritable;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }

    public Path newRecord(PairSetting setting) {
        return folder.resolve("pair-" + (setting.number() + 1) + "-new.jsonl");
    }

    public Path oldRecord(PairSetting setting) {
        return folder.resolve("pair-" + (setting.number() + 1) + "-old.jsonl");
    }

    private PlayedPair playPair(PairSetting setting, ExecutorService threads)
            throws InterruptedException, ExecutionException {
        RailMap map = maps.get(setting.map());
        List<PlayableBot> others = setting.rivals().stream().map(finder).toList();
        Future<Result> first = threads.submit(() -> playGame(newer, others, setting, newRecord(setting)));
        Future<Result> second = threads.submit(() -> playGame(older, others, setting, oldRecord(setting)));
        return new PlayedPair(setting, map.name(), rules.years() * map.annualFares(), first.get(), second.get());
    }

    private Result playGame(PlayableBot bot, List<PlayableBot> others, PairSetting setting, Path file)
            throws IOException {
        List<PlayableBot> players =
                Stream.concat(Stream.of(bot), others.stream()).toList();
        Match match = new Match(maps.get(setting.map()), rules, setting.seed(), players);
        try (RecordWriter record = new RecordWriter(Files.newOutputStream(file))) {
            return match.play((event, state) -> record.write(event))
                    .end()
                    .results()
                    .get(0);
        }
    }
}
