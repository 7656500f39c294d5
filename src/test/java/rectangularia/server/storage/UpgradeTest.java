package rectangularia.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flywaydb.core.api.FlywayException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.db.MVSecondaryIndex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import rectangularia.testing.TestCommands;

/** Each test begins with release 1's database. */
class UpgradeTest {
    private static final String GAMES = "SELECT id, status, results FROM games ORDER BY id";

    @TempDir
    Path folder;

    private DataFolder data;
    private List<Map<String, Object>> games;

    @BeforeEach
    void restoreRelease1() throws IOException, SQLException {
        data = new DataFolder(folder.resolve("data"));
        data.restore(Path.of("src/test/resources/released/1/backup.zip"));
        games = query(data, GAMES);
        assertThat(games).isNotEmpty();
    }

    @Test
    void anUpgradeLeavesABackupOfTheOldDatabase() throws IOException, SQLException {
        Files.setPosixFilePermissions(data.database(), PosixFilePermissions.fromString("rw-------"));
        data.open().close();
        data.open().close();

        Path backup = data.path().resolve("before-upgrade-from-6.zip");
        assertThat(data.path().toFile().list())
                .containsExactlyInAnyOrder("before-upgrade-from-6.zip", "rectangularia.mv.db", "start.lock");
        assertHolds(data, SchemaVersion.LATEST.toString());
        for (Path file : List.of(backup, data.database())) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
        DataFolder restored = new DataFolder(folder.resolve("restored"));
        restored.restore(backup);
        assertHolds(restored, "6");
    }

    @ParameterizedTest
    @CsvSource({"1, IMPORTED SINGLE TOURNAMENT", "2, IMPORTED LADDER PEOPLE SINGLE TOURNAMENT"})
    void anUpgradeGivesEachGameItsKindAndKeepsItsId(int release, String kinds) throws IOException, SQLException {
        DataFolder old = new DataFolder(folder.resolve("old"));
        old.restore(Path.of("src/test/resources/released/" + release + "/backup.zip"));
        Map<Object, Object> expected = new HashMap<>();
        for (Map<String, Object> game : query(old, "SELECT id, tournament_id, imported FROM games")) {
            String outsideTournaments = game.get("imported").equals(true) ? "IMPORTED" : "SINGLE";
            expected.put(game.get("id"), game.get("tournament_id") == null ? outsideTournaments : "TOURNAMENT");
        }

        old.open().close();

        query(old, "SELECT game_id FROM gatherings").forEach(row -> expected.put(row.get("game_id"), "PEOPLE"));
        query(old, "SELECT game_id FROM ladder_games").forEach(row -> expected.replace(row.get("game_id"), "LADDER"));
        assertThat(query(old, "SELECT id, kind FROM games").stream()
                        .collect(Collectors.toMap(row -> row.get("id"), row -> row.get("kind"))))
                .isEqualTo(expected);
        assertThat(expected.values()).containsOnly((Object[]) kinds.split(" ", -1));
    }

    @Test
    void anUpgradeThatFailsHalfWayChangesNothing() throws IOException, SQLException {
        change("CREATE TABLE ladder_points (in_the_way INT)");
        assertThatThrownBy(data::open).isInstanceOf(FlywayException.class);
        assertHolds(data, "6");

        change("DROP TABLE ladder_points");
        data.open().close();
        assertHolds(data, SchemaVersion.LATEST.toString());
    }

    @Test
    void anUpgradeMendsAnIndexThatAKillHasTorn() throws IOException, SQLException {
        try (JdbcConnection connection = H2Database.connectTo(H2Database.plainUrl(data.database()))) {
            SessionLocal session = (SessionLocal) connection.getSession();
            MVSecondaryIndex index =
                    (MVSecondaryIndex) session.getDatabase().getMainSchema().getIndex("GAME_COMPANIES_BY_PLAYER");
            index.getMVMap().remove(index.getMVMap().firstKey());
        }
        String missedByTheIndex = """
                SELECT * FROM game_companies seat USE INDEX () WHERE NOT EXISTS (
                    SELECT 1 FROM game_companies USE INDEX (game_companies_by_player)
                    WHERE player = seat.player AND game_id = seat.game_id AND company = seat.company)""";
        assertThat(query(data, missedByTheIndex)).hasSize(1);

        data.open().close();
        assertThat(query(data, missedByTheIndex)).isEmpty();
        assertHolds(data, SchemaVersion.LATEST.toString());
    }

    @Test
    void aNewerReleasesDatabaseIsNeitherOpenedNorRestored() throws IOException, SQLException {
        change("UPDATE \"flyway_schema_history\" SET \"version\" = '1000' WHERE \"version\" = '6'");
        assertThatThrownBy(data::open).hasMessage(SchemaVersion.NEWER);

        Path backup = folder.resolve("backup.zip");
        try (H2Database newer = new H2Database(data.database())) {
            newer.backUpTo(backup);
        }
        DataFolder other = new DataFolder(folder.resolve("other"));
        TestCommands.Run restore = TestCommands.run("restore", backup, "--rectangularia.data-dir=" + other.path());
        assertThat(restore.status()).isEqualTo(2);
        assertThat(restore.err().lines()).singleElement().asString().contains(SchemaVersion.NEWER);
        assertThat(other.database()).doesNotExist();
    }

    @Test
    void soIsAFileOfANewerH2() throws IOException {
        try (MVStore store = MVStore.open(data.database().toString())) {
            store.getStoreHeader().putAll(Map.of("format", 99, "formatRead", 99));
        }
        byte[] before = Files.readAllBytes(data.database());
        assertThatThrownBy(data::open).hasMessage(SchemaVersion.NEWER);
        assertThat(data.database()).hasBinaryContent(before);
    }

    private void assertHolds(DataFolder where, String version) throws SQLException {
        assertThat(query(where, GAMES)).isEqualTo(games);
        try (Connection connection = H2Database.connectTo(H2Database.plainUrl(where.database()))) {
            assertThat(SchemaVersion.check(connection)).hasToString(version);
        }
    }

    private void change(String sql) throws SQLException {
        with(data, jdbc -> jdbc.update(sql));
    }

    private static List<Map<String, Object>> query(DataFolder where, String sql) throws SQLException {
        return with(where, jdbc -> jdbc.queryForList(sql));
    }

    private static <T> T with(DataFolder where, Function<JdbcTemplate, T> work) throws SQLException {
        try (Connection connection = H2Database.connectTo(H2Database.plainUrl(where.database()))) {
            return work.apply(new JdbcTemplate(new SingleConnectionDataSource(connection, true)));
        }
    }
}
