package rectangularia.server.bots;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Author;
import rectangularia.server.storage.Times;

/** Teams' uploads between their arrival and the end of their check, so that a restart loses none. */
@Repository
class WaitingUploadRepository {
    record WaitingUpload(String id, Submission sent, Instant arrivedAt) {}

    private final JdbcClient jdbc;

    WaitingUploadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(WaitingUpload upload, BotFiles files) {
        Submission sent = upload.sent;
        jdbc.sql("""
                        INSERT INTO waiting_uploads (id, name, team, staff, entering, content, arrived_at)
                        VALUES (?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        upload.id,
                        sent.name(),
                        sent.author().team(),
                        sent.author().staff(),
                        sent.entering(),
                        files.toZip(),
                        upload.arrivedAt.atOffset(ZoneOffset.UTC))
                .update();
    }

    List<WaitingUpload> all() {
        return jdbc.sql("SELECT id, name, team, staff, entering, arrived_at FROM waiting_uploads ORDER BY arrived_at")
                .query((row, number) -> {
                    Author author = new Author(row.getString("team"), row.getString("staff"));
                    Submission sent = new Submission(row.getString("name"), author, row.getBoolean("entering"));
                    return new WaitingUpload(row.getString("id"), sent, Times.of(row, "arrived_at"));
                })
                .list();
    }

    BotFiles files(String id) {
        return BotFiles.ofZip(jdbc.sql("SELECT content FROM waiting_uploads WHERE id = ?")
                .param(id)
                .query((row, number) -> row.getBytes(1))
                .single());
    }

    void remove(String id) {
        jdbc.sql("DELETE FROM waiting_uploads WHERE id = ?").param(id).update();
    }
}
