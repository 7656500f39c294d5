package rectangularia.server.visibility;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import rectangularia.server.accounts.Caller;
import rectangularia.server.background.ServerRights;
import rectangularia.server.web.Refusal;

/**
 * Hides private games, and the maps and tournaments that a round has not revealed.
 *
 * <p>The repositories of those three apply this on every read, for the caller of the current thread's request. So a
 * route needs no check of its own: what is hidden is simply not found. Background work that runs with
 * {@link ServerRights} sees everything.
 */
@Component
public class Visibility {
    private static final String OWNER = "owner";

    private final SecretRepository secrets;
    private final AtomicLong hidings = new AtomicLong();

    Visibility(SecretRepository secrets) {
        this.secrets = secrets;
    }

    /** Lets through the rows in which no column holds the id of something that the caller may not see. */
    public SqlFilter filter(String... columns) {
        Caller caller = Caller.ofThisThread();
        return caller.isStaff() ? SqlFilter.EVERYTHING : SecretRepository.noneKeptFrom(caller.team(), columns);
    }

    /**
     * The rows that {@link #filter} holds back, in parts that do not overlap and that an index can find. Counting these
     * is far quicker than testing every row of a large table.
     */
    public List<SqlFilter> heldBack(String... columns) {
        Caller caller = Caller.ofThisThread();
        return IntStream.range(0, caller.isStaff() ? 0 : columns.length)
                .mapToObj(first ->
                        SecretRepository.firstKeptFrom(caller.team(), columns[first], Arrays.copyOf(columns, first)))
                .toList();
    }

    /** Throws the same 404 for something hidden from the caller as for something that does not exist. */
    public void require(String kind, String id) {
        Caller caller = Caller.ofThisThread();
        if (!caller.isStaff() && !secrets.passes(id, caller.team())) {
            throw Refusal.notFound(kind, id);
        }
    }

    /**
     * Reads with nothing hidden, for a caller whose right to the result is checked in another way, such as by a seat.
     */
    public static <T> T seeingAll(Supplier<T> reading) {
        return ServerRights.get(reading);
    }

    /** Whether it is hidden from anyone. */
    public boolean isHidden(String id) {
        return !secrets.keepersOf(id).isEmpty();
    }

    /** The ids of those that are hidden from anyone. */
    public <T> Set<String> hiddenAmong(List<T> things, Function<T, String> idOf) {
        return things.stream().map(idOf).filter(this::isHidden).collect(Collectors.toSet());
    }

    /** Hides a game from all but the team and the staff. Call it in the transaction that stores the game. */
    public void keepPrivate(String game, @Nullable String team) {
        add(game, OWNER, team);
    }

    /** Hides something from all but the staff and the team, if one is given, until {@link #letGo} for that round. */
    public void hide(String id, String round, @Nullable String team) {
        add(id, round, team);
    }

    /** Hides something from all but the staff, for as long as a round hides the thing that it would give away. */
    public void hideWith(String id, String givenAway) {
        secrets.keepersOf(givenAway).forEach(round -> add(id, round, null));
    }

    /** A counter that grows whenever something is hidden. Open sockets recheck their access when it changes. */
    public long hidings() {
        return hidings.get();
    }

    private void add(String id, String keeper, @Nullable String team) {
        secrets.add(id, keeper, team);
        if (!TransactionSynchronizationManager.isSynchronizationActive()) {
            hidings.incrementAndGet();
            return;
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                hidings.incrementAndGet();
            }
        });
    }

    /** Shows it to everyone, whoever hid it. */
    public void show(String id) {
        secrets.removeSubject(id);
    }

    /** Shows what the round hides, unless another round hides it too. */
    public void letGo(String round) {
        secrets.removeKeeper(round);
    }
}
