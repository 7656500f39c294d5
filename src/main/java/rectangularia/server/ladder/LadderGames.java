package rectangularia.server.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Labels;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameFinished;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.NewGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.PackedMap;
import rectangularia.support.Seeds;

/** Starts, scores and deletes the ladder's games. They go through the tournaments' queue, so workers play them too. */
@Service
class LadderGames {
    static final Rules RULES = Rules.DEFAULT.withBriskAfter(0).withLinkSeconds(0.5);

    /** Only results of one season are rated together. Raise it with any change to the rules or to a fixed point. */
    static final int SEASON = 2;

    private static final List<Integer> MAP_TOWNS = List.of(12, 15, 18, 21);

    private final LadderRepository ladder;
    private final GameLifecycle lifecycle;
    private final GameRepository games;
    private final MapRepository maps;
    private final TransactionTemplate transaction;

    LadderGames(
            LadderRepository ladder,
            GameLifecycle lifecycle,
            GameRepository games,
            MapRepository maps,
            TransactionTemplate transaction) {
        this.ladder = ladder;
        this.lifecycle = lifecycle;
        this.games = games;
        this.maps = maps;
        this.transaction = transaction;
    }

    /** @param field all contenders */
    public LadderGame start(List<String> seats, List<Contender> field) {
        List<String> keys = field.stream().map(Contender::key).toList();
        List<Contender> seated =
                seats.stream().map(key -> field.get(keys.indexOf(key))).toList();
        List<String> labels = Labels.of(seated.stream().map(Contender::name).toList());
        List<Company> companies = new ArrayList<>();
        for (int seat = 0; seat < seats.size(); seat++) {
            BotVersion bot = seated.get(seat).bot();
            companies.add(new Company(
                    bot.name(),
                    bot.version(),
                    labels.get(seat),
                    seated.get(seat).colour()));
        }
        NewGame game = NewGame.onLadder(anyMap(), Company.inDistinctColours(companies), RULES, Seeds.fresh());
        LadderGame begun = LadderGame.begun(game.id(), seats);
        transaction.executeWithoutResult(status -> {
            lifecycle.startAll(List.of(game));
            ladder.add(SEASON, begun);
        });
        return begun;
    }

    /** Runs in the transaction that ends the game, on whichever machine played it, so each counts exactly once. */
    @EventListener
    public void on(GameFinished finished) {
        ladder.find(finished.game())
                .map(game ->
                        game.finished(finished.results(), games.get(game.id()).usages()))
                .ifPresent(ladder::update);
    }

    /** Deletes a game's record, which also stops a game that is being played. */
    @Transactional
    public void deleteRecord(String id) {
        games.load(List.of(id)).forEach(game -> lifecycle.delete(id));
    }

    static List<RailMap> generateMaps() {
        List<RailMap> made = new ArrayList<>();
        for (MapGenerator.Style style : MapGenerator.Style.values()) {
            for (int towns : MAP_TOWNS) {
                RailMap map = MapGenerator.generate(style, towns, MapGenerator.DEFAULT_PARALLEL_SHARE, towns);
                made.add(new RailMap("Ladder " + style + " " + towns, map.towns(), map.links(), map.transit()));
            }
        }
        return made;
    }

    private String anyMap() {
        if (ladder.maps().isEmpty()) {
            List<PackedMap> made = generateMaps().stream()
                    .map(map -> PackedMap.of(map, List.of()))
                    .toList();
            transaction.executeWithoutResult(status -> made.forEach(map -> ladder.addMap(maps.addUnlisted(map))));
        }
        List<String> ids = ladder.maps();
        return ids.get(ThreadLocalRandom.current().nextInt(ids.size()));
    }
}
