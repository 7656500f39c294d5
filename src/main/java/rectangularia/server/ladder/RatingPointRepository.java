package rectangularia.server.ladder;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The points of the ladder's chart. */
@Repository
class RatingPointRepository {
    /** @param name as {@link Contender#line} */
    record RatedLine(int season, String name) {}

    private final JdbcClient jdbc;

    RatingPointRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Oldest first. */
    List<RatingPoint> of(RatedLine line) {
        return jdbc.sql(
                        "SELECT millis, rating, version, upload FROM ladder_points WHERE season = ? AND line = ? ORDER BY millis")
                .params(line.season(), line.name())
                .query((row, number) ->
                        new RatingPoint(row.getLong(1), row.getLong(2), row.getString(3), row.getString(4)))
                .list();
    }

    void add(RatedLine line, RatingPoint point) {
        jdbc.sql("INSERT INTO ladder_points (season, line, millis, rating, version, upload) VALUES (?, ?, ?, ?, ?, ?)")
                .params(line.season(), line.name(), point.time(), point.rating(), point.version(), point.upload())
                .update();
    }

    void remove(RatedLine line, RatingPoint point) {
        jdbc.sql("DELETE FROM ladder_points WHERE season = ? AND line = ? AND millis = ?")
                .params(line.season(), line.name(), point.time())
                .update();
    }
}
