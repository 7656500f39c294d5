package rectangularia.server.branches;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Event;
import rectangularia.auction.Past;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.RecordRepository;
import rectangularia.support.BadInputException;

@Repository
public class BranchRepository {

    private final JdbcClient jdbc;
    private final GameRepository games;
    private final RecordRepository records;

    BranchRepository(JdbcClient jdbc, GameRepository games, RecordRepository records) {
        this.jdbc = jdbc;
        this.games = games;
        this.records = records;
    }

    void add(String game, Branch point) {
        jdbc.sql("INSERT INTO branches (game_id, original, original_attempt, auction, events) VALUES (?, ?, ?, ?, ?)")
                .params(game, point.original(), point.originalAttempt(), point.auction(), point.events())
                .update();
    }

    public Optional<Branch> find(String game) {
        return jdbc.sql("SELECT original, original_attempt, auction, events FROM branches WHERE game_id = ?")
                .param(game)
                .query((row, number) -> new Branch(row.getString(1), row.getInt(2), row.getInt(3), row.getInt(4)))
                .optional();
    }

    /** The original, unless it is deleted or hidden from the caller. */
    public Optional<StoredGame> originalOf(Branch branch) {
        return games.load(Stream.ofNullable(branch.original()).toList()).stream()
                .findFirst();
    }

    /** The links sold before the branch point. Empty if the original was deleted, restarted or is hidden. */
    public List<Event.Award> salesBefore(Branch branch) {
        return unchangedOriginalOf(branch).stream()
                .flatMap(game -> records.summary(game.recordKey(), 0, game.events()).auctions().stream())
                .filter(auction -> auction.number() < branch.auction())
                .flatMap(auction -> Stream.ofNullable(auction.award()))
                .toList();
    }

    private Optional<StoredGame> unchangedOriginalOf(Branch branch) {
        return originalOf(branch).filter(game -> game.attempt() == branch.originalAttempt());
    }

    /**
     * @throws BadInputException if the original was deleted or restarted
     */
    public Past pastOf(Branch branch) {
        StoredGame original = unchangedOriginalOf(branch)
                .orElseThrow(() -> new BadInputException("The game that it branches from was deleted or begun again."));
        return records.past(original.recordKey(), branch.events()).playedByOthers();
    }
}
