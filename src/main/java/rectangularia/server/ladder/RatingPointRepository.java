package rectangularia.server.ladder;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The points of the ladder's chart. */
@Repository
class RatingPointRepository {
    private final JdbcClient jdbc;

    RatingPointRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Oldest first. */
    List<RatingPoint> of(String line) {
        return jdbc.sql("SELECT millis, rating, version, upload FROM ladder_points WHERE line = ? ORDER BY millis")
                .param(line)
                .query((row, number) ->
                        new RatingPoint(row.getLong(1), row.getLong(2), row.getString(3), row.getString(4)))
                .list();
    }

    void add(String line, RatingPoint point) {
        jdbc.sql("INSERT INTO ladder_points (line, millis, rating, version, upload) VALUES (?, ?, ?, ?, ?)")
                .params(line, point.time(), point.rating(), point.version(), point.upload())
                .update();
    }

    void remove(String line, RatingPoint point) {
        jdbc.sql("DELETE FROM ladder_points WHERE line = ? AND millis = ?")
                .params(line, point.time())
                .update();
    }
}
