package rectangularia.bots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.Result;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;

/** The events of a game among built-in bots and sparring partners. */
public record PlayedGame(List<Event> events) {
    public static PlayedGame of(RailMap map, Rules rules, long seed, String... names) {
        List<Event> events = new ArrayList<>();
        Game.play(Event.Start.of(map, rules, seed, List.of(names)), bots(names), (event, state) -> events.add(event));
        return new PlayedGame(events);
    }

    static List<Bot> bots(String... names) {
        return Stream.of(names)
                .map(name -> Stream.of(BuiltInBot.ALL, SparringPartner.ALL, Sampler.ALL, Beginners.ALL)
                        .flatMap(List::stream)
                        .filter(bot -> bot.name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .map(bot -> bot.factory().get())
                .toList();
    }

    <E extends Event> List<E> all(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<Event.Bid> bidsBy(int company) {
        return all(Event.Bid.class).stream()
                .filter(bid -> bid.company() == company)
                .toList();
    }

    public Result result(int company) {
        return all(Event.End.class).get(0).results().get(company);
    }
}
