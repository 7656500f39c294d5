package rectangularia.server.halls;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.branches.BranchRepository;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.PeopleInvited;
import rectangularia.server.games.StoredGame;
import rectangularia.server.storage.Ids;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Refusal;

@Repository
class HallRepository {
    /** With an alphabet of 31 characters, that makes almost 900 million codes. */
    private static final int CODE_LENGTH = 6;

    private final JdbcClient jdbc;
    private final GameRepository games;
    private final BranchRepository branches;

    HallRepository(JdbcClient jdbc, GameRepository games, BranchRepository branches) {
        this.jdbc = jdbc;
        this.games = games;
        this.branches = branches;
    }

    @EventListener
    void add(PeopleInvited invited) {
        HallOptions options = HallOptions.USUAL;
        jdbc.sql("INSERT INTO gatherings (game_id, code, countdown_seconds, hints, paused) VALUES (?, ?, ?, ?, ?)")
                .params(
                        invited.game(),
                        Ids.random(CODE_LENGTH),
                        options.countdownSeconds(),
                        options.hints(),
                        options.paused())
                .update();
    }

    /** Finds a private game too. The caller must have checked who is asking. */
    StoredHall get(String id) {
        StoredGame game = Visibility.seeingAll(() -> games.get(id));
        List<HallPerson> people = jdbc.sql("""
                        SELECT person, browser, name, company, watching, removed FROM seats
                        WHERE game_id = ? ORDER BY person""")
                .param(id)
                .query((row, number) -> new HallPerson(
                        row.getInt(1),
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, Integer.class),
                        row.getBoolean(5),
                        row.getBoolean(6)))
                .list();
        boolean fixedSeats =
                game.status() != GameStatus.QUEUED || branches.find(id).isPresent();
        return jdbc.sql("SELECT code, countdown_seconds, hints, paused, locked FROM gatherings WHERE game_id = ?")
                .param(id)
                .query((row, number) -> new StoredHall(
                        game,
                        row.getString(1),
                        new HallOptions(row.getInt(2), row.getBoolean(3), row.getBoolean(4), row.getBoolean(5)),
                        people,
                        fixedSeats))
                .optional()
                .orElseThrow(() -> Refusal.notFound("game with people", id));
    }

    Optional<String> gameWith(String code) {
        return jdbc.sql("SELECT game_id FROM gatherings WHERE code = ?")
                .param(code)
                .query(String.class)
                .optional();
    }

    boolean hasCome(String game, String browser) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM seats WHERE game_id = ? AND browser = ?)")
                .params(game, browser)
                .query(Boolean.class)
                .single();
    }

    List<String> withNobodySeated() {
        return jdbc.sql(
                        "SELECT game_id FROM gatherings WHERE game_id NOT IN (SELECT game_id FROM seats WHERE company IS NOT NULL)")
                .query(String.class)
                .list();
    }

    void store(String game, HallOptions options) {
        jdbc.sql("UPDATE gatherings SET countdown_seconds = ?, hints = ?, paused = ?, locked = ? WHERE game_id = ?")
                .params(options.countdownSeconds(), options.hints(), options.paused(), options.locked(), game)
                .update();
    }

    /** Writes only the rows that differ from those before. */
    void storePeople(StoredHall before, List<HallPerson> people) {
        Set<HallPerson> unchanged = Set.copyOf(before.people());
        String game = before.game().id();
        for (HallPerson person : people) {
            if (!unchanged.contains(person)) {
                jdbc.sql("DELETE FROM seats WHERE game_id = ? AND person = ?")
                        .params(game, person.number())
                        .update();
                jdbc.sql("""
                                INSERT INTO seats (game_id, person, browser, name, company, watching, removed)
                                VALUES (?, ?, ?, ?, ?, ?, ?)""")
                        .params(
                                game,
                                person.number(),
                                person.browser(),
                                person.name(),
                                person.company(),
                                person.watching(),
                                person.removed())
                        .update();
            }
        }
    }
}
