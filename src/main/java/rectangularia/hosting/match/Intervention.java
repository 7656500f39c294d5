package rectangularia.hosting.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.FoulException;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.bots.BuiltInBot;

/**
 * What the staff have ordered for a game. It moves in the bots' place from their next turn on, so the record still
 * obeys the rules, and the end event says what was done.
 */
public final class Intervention {
    /**
     * @param end whether everyone is to pass, which sells the lot in the lead and then ends the game
     * @param takenOut the companies that are to leave the game
     */
    public record Orders(boolean end, Set<Integer> takenOut) {}

    private volatile Orders orders = new Orders(false, Set.of());
    private final SortedSet<Integer> left = new TreeSet<>();
    private boolean ended;

    /** Fills the place of a bot that is taken out before its game, and so need not even build. */
    public static PlayableBot absent(String name) {
        return new InProcessBot(new BuiltInBot(name, "", () -> game -> Move.pass()));
    }

    /** Replaces the orders. Any thread may call it. */
    public void follow(Orders latest) {
        orders = latest;
    }

    List<Bot> govern(List<? extends Bot> bots) {
        return bots.stream().<Bot>map(GovernedBot::new).toList();
    }

    Event.End mark(Event.End end, List<String> companies) {
        List<String> done = new ArrayList<>();
        left.forEach(company -> done.add("The staff took out " + companies.get(company) + "."));
        if (ended) {
            done.add("The staff ended the game as it stood.");
        }
        return done.isEmpty() ? end : new Event.End(end.unsold(), end.results(), String.join(" ", done));
    }

    private final class GovernedBot implements Bot {
        private final Bot bot;

        GovernedBot(Bot bot) {
            this.bot = bot;
        }

        @Override
        public void getReady(GameView game) {
            leaveIfTakenOut(game.me());
            bot.getReady(game);
        }

        @Override
        public Move turn(GameView game) {
            leaveIfTakenOut(game.me());
            ended |= orders.end();
            return ended ? Move.pass() : bot.turn(game);
        }

        @Override
        public void observe(Event event) {
            bot.observe(event);
        }

        private void leaveIfTakenOut(int company) {
            if (orders.takenOut().contains(company)) {
                left.add(company);
                throw new FoulException(Foul.Reason.GONE, Foul.Out.GAME, "the staff took it out of the game");
            }
        }
    }
}
