package rectangularia.server.ladder;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.auction.Result;
import rectangularia.server.games.BotUsage;

/**
 * All that the ladder remembers of a game. It outlives the game's record.
 *
 * @param seats the contenders' keys, in company order
 * @param ranks by key; empty until the game is finished
 * @param dropouts the keys of those whom a foul put out
 */
record LadderGame(String id, List<String> seats, Map<String, Integer> ranks, List<String> dropouts) {
    static LadderGame begun(String id, List<String> seats) {
        return new LadderGame(id, seats, Map.of(), List.of());
    }

    LadderGame finished(List<Result> results, List<BotUsage> usages) {
        return new LadderGame(
                id,
                seats,
                results.stream().collect(Collectors.toMap(result -> seats.get(result.company()), Result::rank)),
                IntStream.range(0, usages.size())
                        .filter(company ->
                                Boolean.TRUE.equals(usages.get(company).droppedOut()))
                        .mapToObj(seats::get)
                        .toList());
    }

    boolean hasResult() {
        return !ranks.isEmpty();
    }
}
