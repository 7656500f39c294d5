package rectangularia.server.bots;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Quotas;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Refusal;

/** Uploaded bots in the database. */
@Repository
public class UploadedVersionRepository {
    private static final String COLUMNS =
            "name, number, team, fingerprint, verdict, dropped_out, created_at, entering, staff";
    private static final String SELECT_FROM = "SELECT " + COLUMNS
            + ", EXISTS (SELECT 1 FROM bot_contents c WHERE c.fingerprint = u.fingerprint) AS has_files FROM ";
    private static final String SELECT = SELECT_FROM + "bot_uploads u ";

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
        return find(bot, SELECT_FROM, UploadedVersionRepository::read);
    }

    public BotLineage lineageOf(String name) {
        List<UploadedVersion> own = versionsOf(name);
        if (own.isEmpty() || !own.get(0).name().equals(name)) {
            return BotLineage.ofName(name);
        }
        String team = own.get(0).team();
        String key = UploadedVersion.key(name);
        Set<BotVersion> renamed = jdbc.sql(SELECT_FROM + """
                        former_bot_uploads u WHERE EXISTS (
                            SELECT 1 FROM bot_uploads today WHERE today.listed AND today.bot = ? AND today.number = u.number
                            AND today.fingerprint = u.fingerprint AND today.created_at = u.created_at)""")
                .param(key)
                .query((row, number) -> read(row, number).version())
                .set();
        Set<String> ofOthers = new HashSet<>(
                jdbc.sql("""
                        SELECT CONCAT(number, '-', fingerprint) FROM former_bot_uploads WHERE bot = :bot
                        UNION SELECT CONCAT(number, '-', fingerprint) FROM bot_uploads WHERE bot = :bot""").param("bot", key).query(String.class).list());
        own.forEach(version -> ofOthers.remove(version.version().version()));
        // If the team has given a former name to another bot, drafts under that name count as that bot.
        Set<String> formerNames = renamed.stream()
                .map(BotVersion::name)
                .distinct()
                .filter(former -> versionsOf(former).stream()
                        .noneMatch(newer -> newer.name().equals(former) && Objects.equals(newer.team(), team)))
                .collect(Collectors.toSet());
        return new BotLineage(name, team, renamed, ofOthers, formerNames);
    }

    /** Empty once the bot is deleted, unless its files are still needed. */
    Optional<String> reportOf(BotVersion bot) {
        return find(bot, "SELECT report FROM ", (row, number) -> row.getString(1))
                .filter(report -> !report.isEmpty());
    }

    boolean neverBuilt(BotVersion bot) {
        return find(bot, "SELECT built FROM ", (row, number) -> !row.getBoolean(1))
                .orElse(false);
    }

    private <T> Optional<T> find(BotVersion bot, String select, RowMapper<T> mapper) {
        return Stream.of("bot_uploads", "former_bot_uploads")
                .flatMap(table -> jdbc
                        .sql(select + table + " u WHERE bot = ? AND CONCAT(number, '-', fingerprint) = ?")
                        .params(UploadedVersion.key(bot.name()), bot.version())
                        .query(mapper)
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

    /** Refuses a team that is past its quota. What the staff upload for it does not count. */
    @Transactional
    void checkQuota(Caller caller) {
        quotas.check(
                caller,
                Quotas.Allowance.BOT_UPLOADS_PER_DAY,
                team -> jdbc.sql("""
                        SELECT COUNT(*) FROM (
                            SELECT team, staff, created_at FROM bot_uploads
                            UNION ALL SELECT team, staff, arrived_at FROM waiting_uploads) sent
                        WHERE team = ? AND staff IS NULL AND created_at > ?""")
                        .params(team, OffsetDateTime.now(ZoneOffset.UTC).minusDays(1))
                        .query(Long.class)
                        .single());
    }

    /** Refuses a name that belongs to someone else's bot. Gives the name as it was first spelt. */
    String checkIsOpen(String name, Author author) {
        Optional<UploadedVersion> newest = versionsOf(name).stream().findFirst();
        if (newest.isPresent() && !Objects.equals(newest.get().team(), author.team())) {
            throw taken(name);
        }
        return newest.map(UploadedVersion::name).orElse(name);
    }

    /** Does not check the quota again, so that an upload that was accepted is never dropped later. */
    @Transactional
    UploadedVersion add(Submission sent, BotFiles files, CheckOutcome outcome) {
        String name = sent.name();
        // The number is read before the name is checked. If two teams race for a new name, the loser then fails either
        // that check or the primary key.
        int number = jdbc.sql("""
                        SELECT COALESCE(MAX(number), 0) + 1 FROM (SELECT number FROM bot_uploads WHERE bot = :bot
                            UNION SELECT number FROM former_bot_uploads WHERE bot = :bot) used""")
                .param("bot", UploadedVersion.key(name))
                .query(Integer.class)
                .single();
        String spelling = checkIsOpen(name, sent.author());
        String fingerprint = files.version();
        try {
            jdbc.sql("""
                            INSERT INTO bot_uploads
                                (bot, number, name, team, staff, entering, fingerprint, verdict, built, dropped_out,
                                 report, created_at, listed)
                            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, TRUE)""")
                    .params(
                            UploadedVersion.key(name),
                            number,
                            spelling,
                            sent.author().team(),
                            sent.author().staff(),
                            sent.entering(),
                            fingerprint,
                            outcome.verdict().name(),
                            outcome.built(),
                            outcome.droppedOut(),
                            outcome.report(),
                            arrivals.time().atOffset(ZoneOffset.UTC))
                    .update();
        } catch (DuplicateKeyException e) {
            throw taken(name);
        }
        contents.add(files);
        return versionsOf(name).get(0);
    }

    /** Stored games keep the old name, so the versions are copied to former_bot_uploads under that name. */
    @Transactional
    void rename(String from, String to) {
        Map<String, String> names =
                Map.of("from", UploadedVersion.key(from), "to", UploadedVersion.key(to), "spelling", to);
        if (!UploadedVersion.key(from).equals(UploadedVersion.key(to))
                && !versionsOf(to).isEmpty()) {
            throw Refusal.conflict("There is already a bot called \"" + to + "\". Choose another name.");
        }
        jdbc.sql("INSERT INTO former_bot_uploads (bot, built, report, " + COLUMNS + ") SELECT bot, built, report, "
                        + COLUMNS + " FROM bot_uploads WHERE bot = :to OR (bot = :from AND listed)")
                .params(names)
                .update();
        jdbc.sql("DELETE FROM bot_uploads WHERE bot = :to AND NOT listed")
                .params(names)
                .update();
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
        jdbc.sql("UPDATE bot_uploads SET listed = FALSE WHERE bot = ?")
                .param(UploadedVersion.key(name))
                .update();
    }

    /** A report can quote the code, so a deleted bot's reports are erased together with its files. */
    void forgetReports(String fingerprint) {
        jdbc.sql("UPDATE bot_uploads SET report = '' WHERE fingerprint = ? AND NOT listed")
                .param(fingerprint)
                .update();
        jdbc.sql("UPDATE former_bot_uploads SET report = '' WHERE fingerprint = ?")
                .param(fingerprint)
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
                Times.of(row, "created_at"),
                row.getBoolean("has_files"),
                row.getBoolean("entering"),
                row.getString("staff"));
    }
}
