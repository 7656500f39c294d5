package rectangularia.server.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.accounts.AccountRepository.Credentials;
import rectangularia.server.accounts.AccountRepository.NewAccount;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Names;
import rectangularia.server.web.Refusal;

/** The accounts that are teams, with their names and colours. Nothing here finds a member of staff. */
@Repository
class TeamRepository {
    private static final String TEAMS = " FROM accounts WHERE NOT staff";

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final AccountRepository accounts;

    TeamRepository(JdbcClient jdbc, TransactionTemplate transaction, AccountRepository accounts) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.accounts = accounts;
    }

    Credentials create(@Nullable String name) {
        NewAccount team = accounts.prepare(AccountKind.TEAM, name);
        transaction.executeWithoutResult(status -> {
            accounts.lockClass();
            insert(team);
        });
        return team.credentials();
    }

    /** Gives the team the colour that the fewest present teams have. Call it with the class locked. */
    void insert(NewAccount team) {
        List<Integer> used = jdbc.sql("SELECT colour" + TEAMS + " AND NOT removed")
                .query(Integer.class)
                .list();
        int colour = IntStream.range(0, Team.COLOURS)
                .boxed()
                .min(Comparator.comparingInt(each -> Collections.frequency(used, each)))
                .orElseThrow();
        accounts.insert(team, AccountKind.TEAM, colour);
    }

    /** Changes the login too. Sessions and tokens refer to the id, so they stay valid. */
    void rename(String id, @Nullable String newName) {
        transaction.executeWithoutResult(status -> {
            accounts.lockClass();
            String former = Account.loginOf(accounts.get(AccountKind.TEAM, id).name());
            String name = Names.check("team", newName);
            accounts.byName(name).filter(other -> !other.id().equals(id)).ifPresent(other -> {
                throw Refusal.conflict("The name \"" + other.name() + "\" is taken by "
                        + (other.kind() == AccountKind.TEAM ? "another team." : "a member of staff."));
            });
            try {
                jdbc.sql("UPDATE accounts SET name = ?, login = ? WHERE id = ? AND NOT removed")
                        .params(name, Account.loginOf(name), id)
                        .update();
            } catch (DuplicateKeyException clash) {
                throw Refusal.conflict("The name \"" + name + "\" is taken.");
            }
            jdbc.sql("DELETE FROM former_team_names WHERE login = ?")
                    .param(former)
                    .update();
            jdbc.sql("INSERT INTO former_team_names (login, team) VALUES (?, ?)")
                    .params(former, id)
                    .update();
        });
    }

    /** By name. */
    List<Team> present() {
        return where("NOT removed");
    }

    List<Team> removed() {
        return where("removed");
    }

    /** Also finds a removed team. */
    Team get(String id) {
        return jdbc.sql("SELECT *" + TEAMS + " AND id = ?")
                .param(id)
                .query(TeamRepository::read)
                .optional()
                .orElseThrow(() -> Refusal.notFound("team", id));
    }

    /** By id, with those of removed teams. */
    Map<String, String> names() {
        return pairs("SELECT id, name" + TEAMS);
    }

    /** The ids of renamed teams, by the logins that they had. */
    Map<String, String> byFormerLogin() {
        return pairs("SELECT login, team FROM former_team_names");
    }

    private Map<String, String> pairs(String sql) {
        Map<String, String> pairs = new HashMap<>();
        jdbc.sql(sql).query(row -> {
            pairs.put(row.getString(1), row.getString(2));
        });
        return pairs;
    }

    private List<Team> where(String condition) {
        return jdbc.sql("SELECT *" + TEAMS + " AND " + condition).query(TeamRepository::read).list().stream()
                .sorted(Comparator.comparing(Team::name, Names.ORDER))
                .toList();
    }

    private static Team read(ResultSet row, int number) throws SQLException {
        return new Team(row.getString("id"), row.getString("name"), Times.of(row, "created_at"), row.getInt("colour"));
    }
}
