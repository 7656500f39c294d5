package rectangularia.server.bots;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Quotas;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Refusal;

/** Uploaded bots in the database. */
@Repository
public class UploadedVersionRepository {
    private static final String COLUMNS = "name, number, team, fingerprint, verdict, dropped_out, created_at";
    private static final String SELECT = "SELECT " + COLUMNS + " FROM bot_uploads ";

    private final JdbcClient jdbc;
    private final Quotas quotas;
    private final ArrivalLog arrivals;
    private final BotFilesRepository contents;

    UploadedVersionRepository(JdbcClient jdbc, Quotas quotas, ArrivalLog arrivals, BotFilesRepository contents) {
        this.arrivals = arrivals;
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

    /** The versions of all the team's bots, the last to arrive first. */
    public List<UploadedVersion> ofTeam(String team) {
        return jdbc.sql(SELECT + "WHERE listed AND team = ? ORDER BY created_at DESC, number DESC")
                .param(team)
                .query(UploadedVersionRepository::read)
                .list();
    }

    /** Also finds a version of a deleted bot, and one by a name that it used to have. */
    Optional<UploadedVersion> find(BotVersion bot) {
        return Stream.of(SELECT, "SELECT " + COLUMNS + " FROM former_bot_uploads ")
                .flatMap(select -> jdbc
                        .sql(select + "WHERE bot = ? AND CONCAT(number, '-', fingerprint) = ?")
                        .params(UploadedVersion.key(bot.name()), bot.version())
                        .query(UploadedVersionRepository::read)
                        .list()
                        .stream())
                .findFirst();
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
    UploadedVersion add(
            String name,
            Caller caller,
            BotFiles files,
            UploadedVersion.Verdict verdict,
            boolean droppedOut,
            String report) {
        // The number is read first, so that of two teams that race for a new name, one fails the check or the key.
        int number = jdbc.sql("""
                        SELECT COALESCE(MAX(number), 0) + 1 FROM (SELECT number FROM bot_uploads WHERE bot = :bot
                            UNION SELECT number FROM former_bot_uploads WHERE bot = :bot) used""")
                .param("bot", UploadedVersion.key(name))
                .query(Integer.class)
                .single();
        String spelling = checkMayAdd(name, caller);
        String fingerprint = files.version();
        try {
            jdbc.sql("""
                            INSERT INTO bot_uploads
                                (bot, number, name, team, fingerprint, verdict, dropped_out, report, created_at, listed)
                            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, TRUE)""")
                    .params(
                            UploadedVersion.key(name),
                            number,
                            spelling,
                            caller.team(),
                            fingerprint,
                            verdict.name(),
                            droppedOut,
                            report,
                            arrivals.time().atOffset(ZoneOffset.UTC))
                    .update();
        } catch (DuplicateKeyException e) {
            throw taken(name);
        }
        if (verdict != UploadedVersion.Verdict.REFUSED) {
            contents.add(files);
        }
        return versionsOf(name).get(0);
    }

    /** Games keep the old name, so the versions stay known by it too. */
    @Transactional
    void rename(String from, String to) {
        Map<String, String> names =
                Map.of("from", UploadedVersion.key(from), "to", UploadedVersion.key(to), "spelling", to);
        if (!UploadedVersion.key(from).equals(UploadedVersion.key(to))) {
            if (!versionsOf(to).isEmpty()) {
                throw Refusal.conflict("There is already a bot called \"" + to + "\". Choose another name.");
            }
            jdbc.sql("INSERT INTO former_bot_uploads (bot, " + COLUMNS + ") SELECT bot, " + COLUMNS
                            + " FROM bot_uploads WHERE bot = :to OR (bot = :from AND listed)")
                    .params(names)
                    .update();
            jdbc.sql("DELETE FROM bot_uploads WHERE bot = :to AND NOT listed")
                    .params(names)
                    .update();
        }
        try {
            jdbc.sql("UPDATE bot_uploads SET bot = :to, name = :spelling WHERE bot = :from AND listed")
                    .params(names)
                    .update();
        } catch (DuplicateKeyException e) {
            throw taken(to);
        }
    }

    String description(String name) {
        return jdbc.sql("SELECT about FROM bot_descriptions WHERE bot = ?")
                .param(UploadedVersion.key(name))
                .query(String.class)
                .optional()
                .orElse("");
    }

    @Transactional
    void describe(String name, String about) {
        jdbc.sql("DELETE FROM bot_descriptions WHERE bot = ?")
                .param(UploadedVersion.key(name))
                .update();
        if (!about.isEmpty()) {
            jdbc.sql("INSERT INTO bot_descriptions (bot, about) VALUES (?, ?)")
                    .params(UploadedVersion.key(name), about)
                    .update();
        }
    }

    @Transactional
    void unlist(String name) {
        describe(name, "");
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
                row.getBoolean("dropped_out"),
                Times.of(row, "created_at"));
    }
}
