package rectangularia.server.bots;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Quotas;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Refusal;

/** Uploaded bots in the database. */
@Repository
class UploadedVersionRepository {
    private static final String SELECT =
            "SELECT name, number, team, fingerprint, verdict, created_at FROM bot_uploads ";

    private final JdbcClient jdbc;
    private final Quotas quotas;
    private final BotFilesRepository contents;

    UploadedVersionRepository(JdbcClient jdbc, Quotas quotas, BotFilesRepository contents) {
        this.jdbc = jdbc;
        this.quotas = quotas;
        this.contents = contents;
    }

    /** Newest first; empty if no bot has that name. */
    List<UploadedVersion> versionsOf(String name) {
        return jdbc.sql(SELECT + "WHERE listed AND bot = ? ORDER BY number DESC")
                .param(UploadedVersion.key(name))
                .query(UploadedVersionRepository::read)
                .list();
    }

    /** For each bot, by name, its newest version that can play, or else its newest. */
    List<UploadedVersion> current() {
        return jdbc.sql(SELECT + """
                        JOIN (SELECT bot AS its_bot,
                                     COALESCE(MAX(CASE WHEN verdict <> 'REFUSED' THEN number END), MAX(number)) AS newest
                              FROM bot_uploads WHERE listed GROUP BY bot) n ON its_bot = bot AND newest = number
                        ORDER BY bot""").query(UploadedVersionRepository::read).list();
    }

    /** Also finds a version of a deleted bot. */
    Optional<UploadedVersion> find(BotVersion bot) {
        return jdbc.sql(SELECT + "WHERE bot = ? AND CONCAT(number, '-', fingerprint) = ?")
                .params(UploadedVersion.key(bot.name()), bot.version())
                .query(UploadedVersionRepository::read)
                .optional();
    }

    String report(UploadedVersion upload) {
        return jdbc.sql("SELECT report FROM bot_uploads WHERE bot = ? AND number = ?")
                .params(UploadedVersion.key(upload.name()), upload.number())
                .query(String.class)
                .single();
    }

    /** Refuses a team that is past its quota, or a name that is another's. Gives the name as it was first spelt. */
    @Transactional
    String checkMayAdd(String name, Caller caller) {
        quotas.check(
                caller,
                Quotas.Allowance.BOT_UPLOADS_PER_DAY,
                team -> jdbc.sql("SELECT COUNT(*) FROM bot_uploads WHERE team = ? AND created_at > ?")
                        .params(team, OffsetDateTime.now(ZoneOffset.UTC).minusDays(1))
                        .query(Long.class)
                        .single());
        Optional<UploadedVersion> newest = versionsOf(name).stream().findFirst();
        if (newest.isPresent() && !Objects.equals(newest.get().team(), caller.team())) {
            throw taken(name);
        }
        return newest.map(UploadedVersion::name).orElse(name);
    }

    @Transactional
    UploadedVersion add(String name, Caller caller, BotFiles files, UploadedVersion.Verdict verdict, String report) {
        // The number is read first, so that of two teams that race for a new name, one fails the check or the key.
        int number = jdbc.sql("SELECT COALESCE(MAX(number), 0) + 1 FROM bot_uploads WHERE bot = ?")
                .param(UploadedVersion.key(name))
                .query(Integer.class)
                .single();
        String spelling = checkMayAdd(name, caller);
        String fingerprint = files.version();
        try {
            jdbc.sql("""
                            INSERT INTO bot_uploads (bot, number, name, team, fingerprint, verdict, report, listed)
                            VALUES (?, ?, ?, ?, ?, ?, ?, TRUE)""")
                    .params(
                            UploadedVersion.key(name),
                            number,
                            spelling,
                            caller.team(),
                            fingerprint,
                            verdict.name(),
                            report)
                    .update();
        } catch (DuplicateKeyException e) {
            throw taken(name);
        }
        if (verdict != UploadedVersion.Verdict.REFUSED) {
            contents.add(files);
        }
        return versionsOf(name).get(0);
    }

    void unlist(String name) {
        jdbc.sql("UPDATE bot_uploads SET listed = FALSE, report = '' WHERE bot = ?")
                .param(UploadedVersion.key(name))
                .update();
    }

    static Refusal taken(String name) {
        return Refusal.conflict("The name \"" + name + "\" belongs to someone else's bot. Choose another.");
    }

    private static UploadedVersion read(ResultSet row, int number) throws SQLException {
        return new UploadedVersion(
                row.getString("name"),
                row.getInt("number"),
                row.getString("team"),
                row.getString("fingerprint"),
                UploadedVersion.Verdict.valueOf(row.getString("verdict")),
                Times.of(row, "created_at"));
    }
}
