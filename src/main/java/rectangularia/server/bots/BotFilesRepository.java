package rectangularia.server.bots;

import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.hosting.files.BotFiles;

/** Bots' files in the database, by their fingerprint, which is how they reach workers on other machines. */
@Repository
class BotFilesRepository {
    private final JdbcClient jdbc;

    /** In PostgreSQL, a failed statement would otherwise end the caller's whole transaction. */
    private final TransactionTemplate savepoint;

    BotFilesRepository(JdbcClient jdbc, PlatformTransactionManager transactions) {
        this.jdbc = jdbc;
        savepoint = new TransactionTemplate(transactions);
        savepoint.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
    }

    boolean has(String fingerprint) {
        return !jdbc.sql("SELECT fingerprint FROM bot_contents WHERE fingerprint = ?")
                .param(fingerprint)
                .query(String.class)
                .list()
                .isEmpty();
    }

    void add(BotFiles files) {
        String fingerprint = files.version();
        if (has(fingerprint)) {
            return;
        }
        try {
            savepoint.executeWithoutResult(
                    status -> jdbc.sql("INSERT INTO bot_contents (fingerprint, content) VALUES (?, ?)")
                            .params(fingerprint, files.toZip())
                            .update());
        } catch (DuplicateKeyException e) {
            // Another request has just stored the same files.
        }
    }

    Optional<byte[]> zip(String fingerprint) {
        return jdbc.sql("SELECT content FROM bot_contents WHERE fingerprint = ?")
                .param(fingerprint)
                .query((row, number) -> row.getBytes(1))
                .optional();
    }

    Optional<BotFiles> files(String fingerprint) {
        return zip(fingerprint).map(BotFiles::ofZip);
    }

    /** Removes the files unless a listed bot, a game or a tournament has them, and says whether it did. */
    boolean removeIfUnused(String fingerprint) {
        return jdbc.sql("""
                                DELETE FROM bot_contents WHERE fingerprint = :it
                                AND NOT EXISTS (SELECT 1 FROM bot_uploads WHERE listed AND fingerprint = :it)
                                AND NOT EXISTS (SELECT 1 FROM game_companies WHERE version LIKE :holdingIt)
                                AND NOT EXISTS (SELECT 1 FROM tournaments WHERE terms LIKE :holdingIt)""")
                        .param("it", fingerprint)
                        .param("holdingIt", "%" + fingerprint + "%")
                        .update()
                > 0;
    }
}
