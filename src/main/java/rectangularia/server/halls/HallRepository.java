package rectangularia.server.halls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
    /** Of 31 characters, so there are almost 900 million codes. */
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
        Map<Integer, String> browsers = new HashMap<>();
        jdbc.sql("SELECT company, browser FROM seats WHERE game_id = ?")
                .param(id)
                .query(row -> {
                    browsers.put(row.getInt(1), row.getString(2));
                });
        List<HallCompany> chairs = IntStream.range(0, game.companies().size())
                .mapToObj(company -> new HallCompany(game.companies().get(company), browsers.get(company)))
                .toList();
        boolean fixedSeats =
                game.status() != GameStatus.QUEUED || branches.find(id).isPresent();
        return jdbc.sql("SELECT code, countdown_seconds, hints, paused FROM gatherings WHERE game_id = ?")
                .param(id)
                .query((row, number) -> new StoredHall(
                        game,
                        row.getString(1),
                        new HallOptions(row.getInt(2), row.getBoolean(3), row.getBoolean(4)),
                        chairs,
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

    boolean hasSeat(String game, String browser) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM seats WHERE game_id = ? AND browser = ?)")
                .params(game, browser)
                .query(Boolean.class)
                .single();
    }

    List<String> withNobodySeated() {
        return jdbc.sql("SELECT game_id FROM gatherings WHERE game_id NOT IN (SELECT game_id FROM seats)")
                .query(String.class)
                .list();
    }

    void store(String game, HallOptions options) {
        jdbc.sql("UPDATE gatherings SET countdown_seconds = ?, hints = ?, paused = ? WHERE game_id = ?")
                .params(options.countdownSeconds(), options.hints(), options.paused(), game)
                .update();
    }

    void storeSeats(String game, List<HallCompany> chairs) {
        jdbc.sql("DELETE FROM seats WHERE game_id = ?").param(game).update();
        for (int company = 0; company < chairs.size(); company++) {
            String browser = chairs.get(company).browser();
            if (browser != null) {
                jdbc.sql("INSERT INTO seats (game_id, company, browser) VALUES (?, ?, ?)")
                        .params(game, company, browser)
                        .update();
            }
        }
    }
}
