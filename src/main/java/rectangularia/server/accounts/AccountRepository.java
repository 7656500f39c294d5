package rectangularia.server.accounts;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Ids;
import rectangularia.server.web.Names;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;

/**
 * Who can log in. A password or a token is shown once, when it is made, and stored only as a hash. A method that
 * changes an account by an id from a request also takes the expected kind of account, so that a route for teams cannot
 * change a member of staff.
 */
@Repository
class AccountRepository {
    private static final int PASSWORD_LENGTH = 16;
    private static final int TOKEN_LENGTH = 40;
    private static final int BCRYPT_MAX_BYTES = 72;

    public record Credentials(String id, String name, String password) {}

    /** An account that is not stored yet. */
    record NewAccount(Credentials credentials, String passwordHash) {}

    record Assistant(String id, String name) {}

    private final JdbcClient jdbc;
    private final PasswordEncoder passwords = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    AccountRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A new password also ends the instructor's sessions and token. */
    void setInstructorPassword(String password) {
        if (isTooLong(password)) {
            throw new BadInputException("The instructor password can be at most " + BCRYPT_MAX_BYTES + " bytes long.");
        }
        Optional<Account> stored = byId(Account.INSTRUCTOR);
        if (stored.isEmpty()) {
            Credentials instructor = new Credentials(Account.INSTRUCTOR, Account.INSTRUCTOR, password);
            insert(new NewAccount(instructor, passwords.encode(password)), AccountKind.INSTRUCTOR, 0);
        } else if (!passwords.matches(password, stored.get().passwordHash())) {
            replacePassword(Account.INSTRUCTOR, password);
        }
    }

    /** Hashing is slow, so call this before the transaction. */
    NewAccount prepare(AccountKind kind, @Nullable String name) {
        Credentials credentials =
                new Credentials(Ids.next(), Names.check(kind.word(), name), Ids.random(PASSWORD_LENGTH));
        return new NewAccount(credentials, passwords.encode(credentials.password));
    }

    Credentials insert(NewAccount account, AccountKind kind, int colour) {
        Credentials made = account.credentials;
        try {
            jdbc.sql("INSERT INTO accounts (id, name, login, password_hash, staff, colour) VALUES (?, ?, ?, ?, ?, ?)")
                    .params(
                            made.id,
                            made.name,
                            Account.loginOf(made.name),
                            account.passwordHash,
                            kind != AccountKind.TEAM,
                            colour)
                    .update();
        } catch (DuplicateKeyException clash) {
            throw Refusal.conflict("The name \"" + made.name + "\" is taken.");
        }
        return made;
    }

    Credentials createAssistant(@Nullable String name) {
        return insert(prepare(AccountKind.ASSISTANT, name), AccountKind.ASSISTANT, 0);
    }

    List<Assistant> assistants() {
        return jdbc
                .sql("SELECT id, name FROM accounts WHERE staff AND NOT removed AND id <> ?")
                .param(Account.INSTRUCTOR)
                .query((row, number) -> new Assistant(row.getString("id"), row.getString("name")))
                .list()
                .stream()
                .sorted(Comparator.comparing(Assistant::name, Names.ORDER))
                .toList();
    }

    /** Also ends the account's sessions and token. */
    Credentials resetPassword(AccountKind kind, String id) {
        Credentials fresh = new Credentials(id, get(kind, id).name(), Ids.random(PASSWORD_LENGTH));
        replacePassword(id, fresh.password);
        return fresh;
    }

    /**
     * Marks the account as removed; what it stored stays, under its name. Real logins are in lower case, so the login
     * "REMOVED id" clashes with none, and frees the name for a new account.
     */
    void remove(AccountKind kind, String id) {
        jdbc.sql("UPDATE accounts SET removed = TRUE, login = CONCAT('REMOVED ', id), token_hash = NULL WHERE id = ?")
                .param(get(kind, id).id())
                .update();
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

    /** Makes changes to the teams and their students wait for each other, until the caller's transaction ends. */
    void lockClass() {
        lock(Account.INSTRUCTOR);
    }

    Account get(AccountKind kind, String id) {
        return byId(id).filter(account -> account.kind() == kind).orElseThrow(() -> Refusal.notFound(kind.word(), id));
    }

    Optional<Account> byId(String id) {
        return find("id", id);
    }

    List<Account> byIds(Set<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : jdbc.sql("SELECT * FROM accounts WHERE NOT removed AND id IN (:ids)")
                        .param("ids", ids)
                        .query(AccountRepository::read)
                        .list();
    }

    Optional<Account> byName(String name) {
        return name.indexOf('\0') < 0 ? find("login", Account.loginOf(name)) : Optional.empty();
    }

    Optional<Account> byToken(String token) {
        return find("token_hash", digest(token));
    }

    Optional<Account> byPassword(String name, String password) {
        Optional<Account> account = byName(name);
        // An unknown name costs one comparison too, so that the time taken does not tell which names exist.
        String hash = account.or(() -> byId(Account.INSTRUCTOR)).orElseThrow().passwordHash();
        return !isTooLong(password) && passwords.matches(password, hash) ? account : Optional.empty();
    }

    private Optional<Account> find(String column, String value) {
        return jdbc.sql("SELECT * FROM accounts WHERE NOT removed AND " + column + " = ?")
                .param(value)
                .query(AccountRepository::read)
                .optional();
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
        String id = row.getString("id");
        AccountKind ofStaff = id.equals(Account.INSTRUCTOR) ? AccountKind.INSTRUCTOR : AccountKind.ASSISTANT;
        return new Account(
                id,
                row.getString("name"),
                row.getBoolean("staff") ? ofStaff : AccountKind.TEAM,
                row.getString("password_hash"),
                row.getString("token_hash") != null);
    }
}
