package rectangularia.server.accounts;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Ids;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

@Repository
class StudentRepository {
    private final JdbcClient jdbc;

    StudentRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** In the order in which they were added. */
    List<StoredStudent> all() {
        return jdbc.sql("SELECT * FROM students ORDER BY seq")
                .query(StudentRepository::read)
                .list();
    }

    StoredStudent get(String id) {
        return jdbc.sql("SELECT * FROM students WHERE id = ?")
                .param(id)
                .query(StudentRepository::read)
                .optional()
                .orElseThrow(() -> Refusal.notFound("student", id));
    }

    void add(String team, StudentCells cells) {
        jdbc.sql("INSERT INTO students (id, team, cells) VALUES (?, ?, ?)")
                .params(Ids.next(), team, Json.write(cells.byHeading()))
                .update();
    }

    void setCells(String id, StudentCells cells) {
        jdbc.sql("UPDATE students SET cells = ? WHERE id = ?")
                .params(Json.write(cells.byHeading()), id)
                .update();
    }

    void move(String id, String team) {
        jdbc.sql("UPDATE students SET team = ? WHERE id = ?").params(team, id).update();
    }

    void remove(String id) {
        jdbc.sql("DELETE FROM students WHERE id = ?").param(id).update();
    }

    private static StoredStudent read(ResultSet row, int number) throws SQLException {
        return new StoredStudent(row.getString("id"), row.getString("team"), cellsOf(row.getString("cells")));
    }

    private static StudentCells cellsOf(String json) {
        Map<String, String> cells = new LinkedHashMap<>();
        Json.read(json, JsonNode.class)
                .properties()
                .forEach(cell -> cells.put(cell.getKey(), cell.getValue().asText()));
        return new StudentCells(cells);
    }
}
