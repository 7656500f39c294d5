package rectangularia.server.operations;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.server.storage.H2Database;
import rectangularia.server.web.Downloads;
import rectangularia.server.web.Refusal;
import rectangularia.support.Release;

@Tag(name = "Operations")
@RestController
class OperationRoutes {
    /**
     * @param java the version of Java that bots are compiled for
     * @param version of Rectangularia
     */
    record Health(String status, int java, String version) {}

    private final Optional<H2Database> embedded;
    private final HealthCheck health;

    OperationRoutes(Optional<H2Database> embedded, HealthCheck health) {
        this.embedded = embedded;
        this.health = health;
    }

    @Operation(summary = "200 if the database answers and the games move, and 503 if not")
    @GetMapping("/health")
    Health health() {
        List<String> problems = health.problems();
        if (!problems.isEmpty()) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, String.join(" ", problems));
        }
        return new Health("UP", Runtime.version().feature(), Release.VERSION);
    }

    @Operation(summary = "A zip of the whole database, taken while games go on, for the restore command")
    @GetMapping("/api/backup")
    void backup(HttpServletResponse response) throws IOException, SQLException {
        H2Database database = embedded.orElseThrow(
                () -> Refusal.conflict("This server keeps its data in PostgreSQL. Back that up with pg_dump."));
        // Not in the data folder, whose disk a copy of the database could fill.
        Path folder = Files.createTempDirectory("rectangularia-backup");
        Path zip = folder.resolve("backup.zip");
        try {
            database.backUpTo(zip);
            response.setContentType("application/zip");
            response.setContentLengthLong(Files.size(zip));
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    Downloads.attachment("rectangularia-" + LocalDate.now(ZoneId.systemDefault()) + ".zip"));
            Files.copy(zip, response.getOutputStream());
        } finally {
            Files.deleteIfExists(zip);
            Files.delete(folder);
        }
    }
}
