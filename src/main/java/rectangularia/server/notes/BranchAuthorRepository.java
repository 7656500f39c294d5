package rectangularia.server.notes;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.support.Json;

/** The authors that each branch has from its original. */
@Repository
class BranchAuthorRepository {
    private final JdbcClient jdbc;

    BranchAuthorRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(String game, List<NoteAuthor> authors) {
        jdbc.sql("INSERT INTO branch_authors (game_id, authors) VALUES (?, ?)")
                .params(game, Json.write(authors))
                .update();
    }

    /** Empty for a branch that release 2 stored. */
    Optional<List<NoteAuthor>> find(String game) {
        return jdbc.sql("SELECT authors FROM branch_authors WHERE game_id = ?")
                .param(game)
                .query((row, number) -> List.of(Json.read(row.getString(1), NoteAuthor[].class)))
                .optional();
    }
}
