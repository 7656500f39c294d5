package rectangularia.server.debrief;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import rectangularia.auction.Event;
import rectangularia.debrief.GameFacts;
import rectangularia.debrief.GameStudy;
import rectangularia.server.games.Company;
import rectangularia.server.games.FinishedSlot;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordKey;
import rectangularia.server.records.RecordRepository;

/** Goes through the facts of a tournament's finished games, a page at a time, and studies the games that have none. */
@Component
class StoredStudies {
    private static final int PAGE = 200;

    private final TournamentGameRepository slots;
    private final GameRepository games;
    private final RecordRepository records;
    private final MapRepository maps;
    private final GameFactsRepository facts;

    record StudyProgress(int studied, int finished) {}

    StoredStudies(
            TournamentGameRepository slots,
            GameRepository games,
            RecordRepository records,
            MapRepository maps,
            GameFactsRepository facts) {
        this.slots = slots;
        this.games = games;
        this.records = records;
        this.maps = maps;
        this.facts = facts;
    }

    /** @param hasTime is asked before each game is studied */
    StudyProgress catchUp(String tournament, int size, BooleanSupplier hasTime) {
        int[] finishedAndLeft = new int[2];
        forEachPage(tournament, size, page -> {
            finishedAndLeft[0] += page.size();
            for (RecordKey key : facts.missingAmong(keysOf(page))) {
                if (hasTime.getAsBoolean()) {
                    study(key);
                } else {
                    finishedAndLeft[1]++;
                }
            }
        });
        return new StudyProgress(finishedAndLeft[0] - finishedAndLeft[1], finishedAndLeft[0]);
    }

    /** Changes when the finished games do. */
    long stamp(String tournament, int size) {
        long[] stamp = new long[1];
        forEachPage(tournament, size, page -> page.forEach(slot -> stamp[0] = 1_000_003 * stamp[0] + slot.hashCode()));
        return stamp[0];
    }

    void forEach(String tournament, int size, BiConsumer<FinishedSlot, GameFacts> visitor) {
        forEachPage(tournament, size, page -> {
            Map<RecordKey, GameFacts> known = facts.among(keysOf(page));
            for (FinishedSlot slot : page) {
                GameFacts found = known.get(slot.key());
                visitor.accept(slot, found == null ? study(slot.key()) : found);
            }
        });
    }

    GameFacts of(FinishedSlot slot) {
        GameFacts found = facts.among(List.of(slot.key())).get(slot.key());
        return found == null ? study(slot.key()) : found;
    }

    private GameFacts study(RecordKey key) {
        StoredGame game = games.get(key.game());
        List<String> names = game.companies().stream().map(Company::player).toList();
        GameStudy study = new GameStudy(Event.Start.of(maps.load(game.map()), game.rules(), game.seed(), names));
        records.forEachAfterStart(key, game.events(), study::hear);
        GameFacts found = study.facts().orElseThrow(RecordRepository::changedWhileRead);
        facts.add(key, found);
        return found;
    }

    private void forEachPage(String tournament, int size, Consumer<List<FinishedSlot>> visitor) {
        for (int from = 0; from < size; from += PAGE) {
            List<FinishedSlot> page = slots.finishedBetween(tournament, from, Math.min(size, from + PAGE));
            if (!page.isEmpty()) {
                visitor.accept(page);
            }
        }
    }

    private static List<RecordKey> keysOf(List<FinishedSlot> page) {
        return page.stream().map(FinishedSlot::key).toList();
    }
}
