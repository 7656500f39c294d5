package rectangularia.bots;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rectangularia.auction.Bot;

/** A strategy that comes with the product, under the name that commands and forms use. */
public record BuiltInBot(String name, String summary, Supplier<Bot> factory) {
    public static final List<BuiltInBot> ALL = List.of(
            new BuiltInBot("random", "Bids once an auction, on any lot.", RandomBidder::new),
            new BuiltInBot("frugal", "Only ever pays the minimum.", Frugal::new),
            new BuiltInBot("nibbler", "Outbids the leader by the least it can.", Nibbler::new),
            new BuiltInBot("traffic", "Values a link by the fares that cross it.", Traffic::new),
            new BuiltInBot(
                    "builder", "Values a lot by what it adds to its own network.", () -> new Prepared(Builder::new)),
            new BuiltInBot(
                    "tycoon",
                    "Plays out the rest of the game, and bids what a lot is worth by the end.",
                    () -> new Prepared(Tycoon::new)));

    public static Optional<BuiltInBot> named(String name) {
        return ALL.stream().filter(bot -> bot.name.equals(name)).findFirst();
    }
}
