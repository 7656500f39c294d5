package rectangularia.server.bots;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.storage.Times;

/** Teams' uploads between their arrival and the end of their check, so that a restart loses none. */
@Repository
class WaitingUploadRepository {
    record WaitingUpload(String id, String name, String team, Instant arrivedAt) {}

    private final JdbcClient jdbc;

    WaitingUploadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(WaitingUpload upload, BotFiles files) {
        jdbc.sql("INSERT INTO waiting_uploads (id, name, team, content, arrived_at) VALUES (?, ?, ?, ?, ?)")
                .params(upload.id, upload.name, upload.team, files.toZip(), upload.arrivedAt.atOffset(ZoneOffset.UTC))
                .update();
    }

    List<WaitingUpload> all() {
        return jdbc.sql("SELECT id, name, team, arrived_at FROM waiting_uploads ORDER BY arrived_at")
                .query((row, number) -> new WaitingUpload(
                        row.getString("id"), row.getString("name"), row.getString("team"), Times.of(row, "arrived_at")))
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
