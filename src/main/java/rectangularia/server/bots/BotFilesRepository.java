package rectangularia.server.bots;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.storage.Savepoints;

/** Bots' files in the database, by their fingerprint, which is how they reach workers on other machines. */
@Repository
class BotFilesRepository {
    private final JdbcClient jdbc;

    private final Savepoints savepoints;

    BotFilesRepository(JdbcClient jdbc, Savepoints savepoints) {
        this.jdbc = jdbc;
        this.savepoints = savepoints;
    }

    boolean has(String fingerprint) {
        return !jdbc.sql("SELECT fingerprint FROM bot_contents WHERE fingerprint = ?")
                .param(fingerprint)
                .query(String.class)
                .list()
                .isEmpty();
    }

    /** Does nothing if the files are stored already, even by a concurrent request. */
    void add(BotFiles files) {
        String fingerprint = files.version();
        if (!has(fingerprint)) {
            savepoints.updateIfAllowed(jdbc.sql("INSERT INTO bot_contents (fingerprint, content) VALUES (?, ?)")
                    .params(fingerprint, files.toZip()));
        }
    }

    /** Records that stored files came from the editor of a server with no accounts, so they are its owner's. */
    void markAsLocal(String fingerprint) {
        savepoints.updateIfAllowed(
                jdbc.sql("INSERT INTO local_bot_files (fingerprint) VALUES (?)").param(fingerprint));
    }

    boolean isLocal(String fingerprint) {
        return jdbc.sql("SELECT fingerprint FROM local_bot_files WHERE fingerprint = ?")
                .param(fingerprint)
                .query(String.class)
                .optional()
                .isPresent();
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

    /** Removes the files unless a listed bot has them or another table refers to them, and says whether it did. */
    boolean removeIfUnused(String fingerprint) {
        return savepoints.updateIfAllowed(jdbc.sql("""
                DELETE FROM bot_contents WHERE fingerprint = :it
                  AND NOT EXISTS (SELECT 1 FROM bot_uploads WHERE listed AND fingerprint = :it)""").param("it", fingerprint));
    }
}
