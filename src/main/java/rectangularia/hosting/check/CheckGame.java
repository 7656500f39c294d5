package rectangularia.hosting.check;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.Game;
import rectangularia.auction.Past;
import rectangularia.auction.Result;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.HostedBot;
import rectangularia.hosting.match.Conduct;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.match.SeatReport;
import rectangularia.network.RailMap;
import rectangularia.support.Money;

/** One game of a check. Someone is waiting for it, so it gives up on a bot sooner than the rules would. */
final class CheckGame {
    private static final long SILENT_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int COMPANY = 1;

    private final RailMap map;
    private final Rules rules;
    private final Seat seat;
    private final CheckTime time;

    /** Whether the check imposed the time bank. Overdrawing it is then no foul, since real games may have none. */
    private final boolean bankIsTheChecks;

    /** Whether the bot writes the protocol itself, and so may have forgotten to flush. A Java bot does not. */
    private final boolean speaksForItself;

    private final List<Foul> fouls = new CopyOnWriteArrayList<>();
    private volatile @Nullable Long biddingSince;
    private volatile boolean wasReady;
    private volatile int bids;
    private volatile Conduct conduct = Conduct.CLEAN;
    private @Nullable Result result;

    /** Where the time went, if the check's own time ran out. */
    private volatile @Nullable String whyUnfinished;

    private CheckGame(Event.Start start, Seat seat, CheckTime time, boolean bankIsTheChecks, boolean speaksForItself) {
        this.speaksForItself = speaksForItself;
        map = start.map();
        rules = start.rules();
        this.seat = seat;
        this.time = time;
        this.bankIsTheChecks = bankIsTheChecks;
    }

    static CheckGame play(PlayableBot player, RailMap map, Rules asked, CheckTime time) {
        Event.Start start = Event.Start.of(map, time.rulesFor(asked), 1, List.of("frugal", player.name(), "random"));
        try (Seat seat = player.takeSeat(start.rules())) {
            CheckGame game = new CheckGame(
                    start, seat, time, !asked.hasBank(), !(player instanceof HostedBot hosted && hosted.isJava()));
            FutureTask<Event.End> task = new FutureTask<>(() -> Game.play(
                    start, List.of(rival("frugal"), seat, rival("random")), (event, state) -> game.hear(event)));
            Thread thread = new Thread(task, "check-game");
            thread.setDaemon(true);
            thread.start();
            try {
                game.supervise(task);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The check was stopped");
            } catch (ExecutionException e) {
                throw new IllegalStateException("The check failed", e.getCause());
            } finally {
                task.cancel(true);
            }
            return game;
        }
    }

    private static Bot rival(String name) {
        return BuiltInBot.named(name).orElseThrow().factory().get();
    }

    private void hear(Event event) {
        if (Past.moverOf(event) == COMPANY) {
            Conduct now = conduct.after(event);
            conduct = now;
        }
        if (event instanceof Event.Auction auction && biddingSince == null) {
            wasReady = auction.order().contains(COMPANY);
            biddingSince = System.nanoTime();
        } else if (event instanceof Foul foul && foul.company() == COMPANY) {
            if (bankIsTheChecks && foul.reason() == Foul.Reason.TIME && seat.secondsLeft() == 0) {
                giveUp();
            } else {
                fouls.add(foul);
            }
        } else if (event instanceof Event.Bid bid && bid.company() == COMPANY) {
            int more = bids + 1;
            bids = more;
        }
    }

    private void supervise(FutureTask<Event.End> game) throws InterruptedException, ExecutionException {
        double cpuSeconds = 0;
        long workedAt = System.nanoTime();
        while (true) {
            try {
                result = game.get(250, TimeUnit.MILLISECONDS).results().get(COMPANY);
                return;
            } catch (TimeoutException e) {
                Long since = biddingSince;
                long now = System.nanoTime();
                double used = seat.cpuSeconds();
                if (used > cpuSeconds + 0.1) {
                    cpuSeconds = used;
                    workedAt = now;
                }
                if (since != null && rules.turnSeconds() > 0 && time.isUp(seat, elapsedSeconds())) {
                    giveUp();
                    return;
                }
                if (since == null && rules.readySeconds() > 0 && isLostWhileGettingReady(now - workedAt, used)) {
                    return;
                }
            }
        }
    }

    private double elapsedSeconds() {
        Long since = biddingSince;
        return since == null ? 0 : (double) (System.nanoTime() - since) / 1e9;
    }

    private void giveUp() {
        whyUnfinished = CheckTime.spent(seat, rules, elapsedSeconds());
    }

    private boolean isLostWhileGettingReady(long idleNanos, double cpuSeconds) {
        boolean silent = speaksForItself && idleNanos > SILENT_NANOS;
        // The margin is for a JVM's start-up, which the total includes.
        if (!silent && cpuSeconds < rules.readySeconds() + 5) {
            return false;
        }
        String detail = silent
                ? "it sits idle, and never said {\"type\":\"ready\"}; end each reply with a line break, and flush it"
                : "it used up its time to get ready";
        fouls.add(new Foul(COMPANY, Foul.Reason.GONE, Foul.Out.GAME, detail));
        return true;
    }

    RailMap map() {
        return map;
    }

    List<Foul> fouls() {
        return fouls;
    }

    SeatReport report() {
        return seat.report(new Conduct(
                fouls.size(),
                fouls.stream().anyMatch(foul -> foul.out() == Foul.Out.GAME),
                conduct.raised(),
                conduct.declined()));
    }

    boolean wasReady() {
        return wasReady;
    }

    boolean wasCutShort() {
        return result == null || whyUnfinished != null;
    }

    Optional<String> whyUnfinished() {
        return Optional.ofNullable(whyUnfinished);
    }

    String summary() {
        String made = "made " + (bids == 1 ? "1 bid" : bids + " bids");
        if (!wasReady) {
            return "On " + map.name() + " it failed to get ready.";
        }
        return result == null || whyUnfinished != null
                ? "On " + map.name() + " it " + made + " before the check's time ran out."
                : "On " + map.name() + " it " + made + " and ranked " + result.rank() + " of 3, with a profit of "
                        + Money.exact(result.profit()) + "."
                        + conduct.changedBids()
                                .map(changes -> " It had " + changes + ".")
                                .orElse("");
    }
}
