package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Bot;
import rectangularia.auction.BudgetRule;
import rectangularia.auction.Event;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.FoulException;
import rectangularia.auction.Game;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.support.Json;
import rectangularia.testing.Needs;

/** The Python library follows the events by itself. On each turn of seeded games it must say just what the referee does. */
@SuppressWarnings("EnumOrdinal") // Each seed picks the next style and budget rule.
class PythonViewTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void legalLotsLeastBidsAndAllElseAreTheReferees(int seed, @TempDir Path folder) throws Exception {
        RailMap map = MapGenerator.generate(MapGenerator.Style.values()[seed % 4], 6 + seed, 0.4, seed);
        Rules rules = (seed < 6 ? Rules.DEFAULT.withMaxBidsPerAuction(25) : Rules.DEFAULT.withBriskAfter(seed % 2 * 3))
                .with(RuleOption.INCREMENT, seed % 3 == 0 ? 1 : 10_000)
                .withBudget(BudgetRule.values()[seed % 2]);
        Random random = new Random(seed);
        Witness witness = new Witness(random);
        Bot rival = game -> anyMove(game, random);
        Bot quitter = game -> {
            if (game.auctionNumber() == 3) {
                throw new FoulException(Foul.Reason.GONE, Foul.Out.GAME, "it left");
            }
            return rival.turn(game);
        };
        Game.play(
                Event.Start.of(map, rules, seed, List.of("a", "b", "c")),
                List.of(rival, witness, quitter),
                (event, state) -> {});

        List<String> told = askPython(witness.messages, folder);

        assertThat(told).hasSameSizeAs(witness.views).hasSizeGreaterThan(10);
        for (int turn = 0; turn < told.size(); turn++) {
            JsonNode python = Json.MAPPER.readTree(told.get(turn));
            for (Map.Entry<String, JsonNode> field :
                    Json.MAPPER.readTree(witness.views.get(turn)).properties()) {
                assertThat(python.get(field.getKey()))
                        .as("%s on turn %d", field.getKey(), turn)
                        .isEqualTo(field.getValue());
            }
        }
    }

    /** One lira short of the lead is often a tie, and sometimes a foul. */
    private static Move anyMove(GameView game, Random random) {
        List<Lot> lots = game.legalLots();
        if (lots.isEmpty() || (game.bidCount() > 0 && random.nextInt(3) == 0)) {
            return Move.pass();
        }
        Lot lot = lots.get(random.nextInt(lots.size()));
        long leading = game.leastLeadingBid(lot);
        long[] amounts = {game.leastLegalBid(lot), leading, game.bidCount() > 0 ? leading - 1 : leading};
        return Move.bid(lot, Math.min(game.budgetLeft(), amounts[random.nextInt(amounts.length)]));
    }

    private static List<String> askPython(List<String> messages, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        ProcessBuilder python = new ProcessBuilder(
                        Needs.program("python3").toString(), "-B", "src/test/resources/bots/python/tells_all.py")
                .redirectInput(Files.write(folder.resolve("messages"), messages).toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile());
        python.environment().put("PYTHONPATH", "src/main/resources/python");
        assertThat(python.start().waitFor()).as(Files.readString(log)).isZero();
        return Files.readAllLines(log);
    }

    /** Keeps the messages that a Python bot in its seat would get, and what that bot should make of them. */
    private static final class Witness implements Bot {
        final List<String> messages = new ArrayList<>();
        final List<String> views = new ArrayList<>();
        private final List<JsonNode> unsent = new ArrayList<>();
        private final Random random;

        Witness(Random random) {
            this.random = random;
        }

        @Override
        public void getReady(GameView game) {
            messages.add(Json.MAPPER
                    .<ObjectNode>valueToTree(game.start())
                    .put("you", game.me())
                    .toString());
        }

        @Override
        public void observe(Event event) {
            unsent.add(Json.MAPPER.valueToTree(event));
        }

        @Override
        public Move turn(GameView game) {
            messages.add(Json.write(Map.of("type", "turn", "events", unsent)));
            unsent.clear();
            views.add(Json.write(view(game)));
            return anyMove(game, random);
        }
    }

    private static Map<String, Object> view(GameView game) {
        RailMap map = game.map();
        Map<String, Object> view = new HashMap<>();
        view.put("legalLots", game.legalLots());
        view.put(
                "lots",
                game.lotsForSale().stream().map(lot -> prices(game, lot)).toList());
        view.put("objections", objections(game));
        view.put(
                "auction",
                row(
                        game.auctionNumber(),
                        game.bidCount(),
                        game.leader().map(PythonViewTest::bid).orElse(null),
                        game.isLeading(),
                        game.isBrisk(),
                        game.leadingPricePerKm()));
        view.put(
                "standingBids",
                game.standingBids().stream().map(PythonViewTest::bid).toList());
        view.put(
                "awards",
                game.awards().stream()
                        .map(sale -> row(sale.company(), sale.lot(), sale.amount(), sale.capped()))
                        .toList());
        view.put("owners", game.ownership().toArray());
        view.put(
                "companies",
                each(
                        game.companies(),
                        c -> row(game.isInGame(c), game.isInAuction(c), game.budgetLeft(c), game.spent(c))));
        view.put("links", each(map.links().size(), link -> {
            Link ends = map.links().get(link);
            return row(
                    map.linkName(link),
                    map.parallels(link),
                    map.linksAt(ends.a()),
                    map.transit().between(ends.a(), ends.b()),
                    Math.round(map.railKm(0, ends.b())));
        }));
        view.put("annualFares", Math.round(map.annualFares() / 1000));
        return view;
    }

    private static List<Object> prices(GameView game, Lot lot) {
        return row(
                lot,
                game.km(lot),
                game.minimumBid(lot),
                game.leastLegalBid(lot),
                game.leastLeadingBid(lot),
                game.highestBid(lot).map(PythonViewTest::bid).orElse(null),
                each(game.companies(), company -> game.mayOwn(company, lot)));
    }

    private static List<String> objections(GameView game) {
        return IntStream.range(-1, game.map().links().size())
                .boxed()
                .flatMap(link -> IntStream.of(1, 3).mapToObj(step -> Lot.of(link, link + step)))
                .flatMap(lot -> LongStream.of(0, game.budgetLeft(), game.budgetLeft() + 1)
                        .mapToObj(amount -> game.whyIllegal(lot, amount).orElse(null)))
                .toList();
    }

    private static List<Object> bid(Event.Bid bid) {
        return row(bid.company(), bid.lot(), bid.amount());
    }

    private static List<Object> each(int count, IntFunction<Object> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private static List<Object> row(Object... cells) {
        return Arrays.asList(cells);
    }
}
