package rectangularia.server.accounts;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.storage.Ids;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Names;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;

/** Accounts in the database. A password or a token is shown once, when it is made, and stored only as a hash. */
@Repository
class AccountRepository {
    private static final int PASSWORD_LENGTH = 16;
    private static final int TOKEN_LENGTH = 40;
    private static final int BCRYPT_MAX_BYTES = 72;

    public record Credentials(String id, String name, String password) {}

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final PasswordEncoder passwords = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    AccountRepository(JdbcClient jdbc, TransactionTemplate transaction) {
        this.transaction = transaction;
        this.jdbc = jdbc;
    }

    /** A new password also ends the instructor's sessions and token. */
    void setInstructorPassword(String password) {
        if (isTooLong(password)) {
            throw new BadInputException("The instructor password can be at most " + BCRYPT_MAX_BYTES + " bytes long.");
        }
        Optional<Account> stored = byId(Account.INSTRUCTOR);
        if (stored.isEmpty()) {
            insert(Account.INSTRUCTOR, Account.INSTRUCTOR, passwords.encode(password), true);
        } else if (!passwords.matches(password, stored.get().passwordHash())) {
            replacePassword(Account.INSTRUCTOR, password);
        }
    }

    Credentials createTeam(@Nullable String name) {
        Credentials team = newCredentials(name);
        insertTeam(team, passwords.encode(team.password));
        return team;
    }

    /** Creates all of those that do not exist yet, or none. Hashing is slow, so it comes before the transaction. */
    List<Credentials> createMissingTeams(List<String> names) {
        Map<Credentials, String> hashes = new LinkedHashMap<>();
        Set<String> logins = new HashSet<>();
        for (String name : names) {
            if (logins.add(loginOf(name)) && find("login", loginOf(name)).isEmpty()) {
                Credentials team = newCredentials(name);
                hashes.put(team, passwords.encode(team.password));
            }
        }
        transaction.executeWithoutResult(status -> hashes.forEach(this::insertTeam));
        return List.copyOf(hashes.keySet());
    }

    private static Credentials newCredentials(@Nullable String name) {
        return new Credentials(Ids.next(), Names.check("team", name), Ids.random(PASSWORD_LENGTH));
    }

    private void insertTeam(Credentials team, String passwordHash) {
        try {
            insert(team.id, team.name, passwordHash, false);
        } catch (DuplicateKeyException taken) {
            throw Refusal.conflict("The name \"" + team.name + "\" is taken.");
        }
    }

    /** Also ends the team's sessions and token. */
    Credentials resetPassword(String id) {
        Credentials team = new Credentials(id, team(id).name(), Ids.random(PASSWORD_LENGTH));
        replacePassword(id, team.password);
        return team;
    }

    /** What the team stored stays, under its name. No login has capitals, so the name is free for a new team. */
    void removeTeam(String id) {
        jdbc.sql("UPDATE accounts SET removed = TRUE, login = CONCAT('REMOVED ', id), token_hash = NULL WHERE id = ?")
                .param(team(id).id())
                .update();
    }

    /** By id, with those of removed teams. */
    Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        jdbc.sql("SELECT id, name FROM accounts").query(row -> {
            names.put(row.getString("id"), row.getString("name"));
        });
        return names;
    }

    int colourOf(String team) {
        return jdbc.sql("SELECT colour FROM accounts WHERE NOT staff AND id = ?")
                .param(team)
                .query(Integer.class)
                .optional()
                .orElseThrow(() -> Refusal.notFound("team", team));
    }

    /** Replaces the account's token. */
    String newToken(String id) {
        String token = Ids.random(TOKEN_LENGTH);
        jdbc.sql("UPDATE accounts SET token_hash = ? WHERE id = ?")
                .params(digest(token), id)
                .update();
        return token;
    }

    /** Holds the account's row until the caller's transaction ends. */
    void lock(String id) {
        jdbc.sql("SELECT id FROM accounts WHERE id = ? FOR UPDATE")
                .param(id)
                .query(String.class)
                .list();
    }

    List<Team> teams() {
        return jdbc
                .sql("SELECT * FROM accounts WHERE NOT staff AND NOT removed")
                .query((row, number) -> new Team(
                        row.getString("id"), row.getString("name"), Times.of(row, "created_at"), row.getInt("colour")))
                .list()
                .stream()
                .sorted(Comparator.comparing(Team::name, Names.ORDER))
                .toList();
    }

    Optional<Account> byId(String id) {
        return find("id", id);
    }

    Optional<Account> byToken(String token) {
        return find("token_hash", digest(token));
    }

    Optional<Account> byPassword(String name, String password) {
        Optional<Account> account = name.indexOf('\0') < 0 ? find("login", loginOf(name)) : Optional.empty();
        // An unknown name costs one comparison too, so that the time taken does not tell which names exist.
        String hash = account.or(() -> byId(Account.INSTRUCTOR)).orElseThrow().passwordHash();
        return !isTooLong(password) && passwords.matches(password, hash) ? account : Optional.empty();
    }

    static String loginOf(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private Account team(String id) {
        return byId(id).filter(account -> !id.equals(Account.INSTRUCTOR))
                .orElseThrow(() -> Refusal.notFound("team", id));
    }

    private Optional<Account> find(String column, String value) {
        return jdbc.sql("SELECT * FROM accounts WHERE NOT removed AND " + column + " = ?")
                .param(value)
                .query(AccountRepository::read)
                .optional();
    }

    private void insert(String id, String name, String passwordHash, boolean staff) {
        jdbc.sql("INSERT INTO accounts (id, name, login, password_hash, staff, colour) VALUES (?, ?, ?, ?, ?, ?)")
                .params(id, name, loginOf(name), passwordHash, staff, staff ? 0 : leastUsedColour())
                .update();
    }

    private int leastUsedColour() {
        List<Integer> used = teams().stream().map(Team::colour).toList();
        return IntStream.range(0, Team.COLOURS)
                .boxed()
                .min(Comparator.comparingInt(colour -> Collections.frequency(used, colour)))
                .orElseThrow();
    }

    private void replacePassword(String id, String password) {
        jdbc.sql("UPDATE accounts SET password_hash = ?, token_hash = NULL WHERE id = ?")
                .params(passwords.encode(password), id)
                .update();
    }

    private static boolean isTooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > BCRYPT_MAX_BYTES;
    }

    /** A token is random and long, so a fast hash protects it, and lets it be looked up. */
    static String digest(String token) {
        return HexFormat.of().formatHex(Seeds.sha256().digest(token.getBytes(StandardCharsets.UTF_8)));
    }

    private static Account read(ResultSet row, int number) throws SQLException {
        return new Account(
                row.getString("id"),
                row.getString("name"),
                row.getString("password_hash"),
                row.getString("token_hash") != null);
    }
}
