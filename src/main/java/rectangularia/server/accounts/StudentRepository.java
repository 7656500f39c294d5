package rectangularia.server.accounts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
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
                .query((row, number) ->
                        new StoredStudent(row.getString("id"), row.getString("team"), cellsOf(row.getString("cells"))))
                .list();
    }

    private static StudentCells cellsOf(String json) {
        Map<String, String> cells = new LinkedHashMap<>();
        Json.read(json, JsonNode.class)
                .properties()
                .forEach(cell -> cells.put(cell.getKey(), cell.getValue().asText()));
        return new StudentCells(cells);
    }
}
