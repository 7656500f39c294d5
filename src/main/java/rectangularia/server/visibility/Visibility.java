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
 * <p>The repositories of those three ask here on every read, and the answer goes by the caller of the request that the
 * thread is serving. So no route has to remember it: what is hidden is not found. The server's own work asks for
 * {@link ServerRights}, and then sees everything.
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
        return caller.isInstructor() ? SqlFilter.EVERYTHING : SecretRepository.noneKeptFrom(caller.team(), columns);
    }

    /**
     * The rows that {@link #filter} holds back, in parts that do not overlap and that an index can find. Counting these
     * is far quicker than testing every row of a large table.
     */
    public List<SqlFilter> heldBack(String... columns) {
        Caller caller = Caller.ofThisThread();
        return IntStream.range(0, caller.isInstructor() ? 0 : columns.length)
                .mapToObj(first ->
                        SecretRepository.firstKeptFrom(caller.team(), columns[first], Arrays.copyOf(columns, first)))
                .toList();
    }

    /** Answers for what is hidden from the caller as for what does not exist. */
    public void require(String kind, String id) {
        Caller caller = Caller.ofThisThread();
        if (!caller.isInstructor() && !secrets.passes(id, caller.team())) {
            throw Refusal.notFound(kind, id);
        }
    }

    /** Reads as the server's own work does, for a caller who has another right to the answer, such as a seat. */
    public static <T> T seeingAll(Supplier<T> reading) {
        return ServerRights.get(reading);
    }

    /** Whether anyone is kept from seeing it. */
    public boolean isHidden(String id) {
        return !secrets.keepersOf(id).isEmpty();
    }

    /** The ids of those that anyone is kept from seeing. */
    public <T> Set<String> hiddenAmong(List<T> things, Function<T, String> idOf) {
        return things.stream().map(idOf).filter(this::isHidden).collect(Collectors.toSet());
    }

    /** Keeps a game to a team and the instructor. Call it in the transaction that stores the game. */
    public void keepPrivate(String game, @Nullable String team) {
        add(game, OWNER, team);
    }

    /** Keeps something to a team, if one is given, and the instructor, until the round lets go of it. */
    public void hide(String id, String round, @Nullable String team) {
        add(id, round, team);
    }

    /** Keeps something to the instructor for as long as a round hides the thing that it would give away. */
    public void hideWith(String id, String givenAway) {
        secrets.keepersOf(givenAway).forEach(round -> add(id, round, null));
    }

    /** Grows once something more is hidden, which tells an open socket to ask again. */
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
