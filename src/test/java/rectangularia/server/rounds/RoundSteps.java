package rectangularia.server.rounds;

import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import rectangularia.server.background.ServerRights;
import rectangularia.testing.Course;

/** What the tests of rounds share. */
public final class RoundSteps {
    private RoundSteps() {}

    /** Looks at the deadlines now, as the server does twice a second. Null if the round has no tournament then. */
    static @Nullable String tournamentNow(Course course, String round) {
        ServerRights.run(course.server().bean(DeadlineWatch.class)::step);
        return course.server().bean(RoundRepository.class).get(round).tournament();
    }

    /** Waits for the server itself to start the round's tournament, and then for its end. Gives its id. */
    public static String awaitPlayed(Course course, String round) {
        RoundRepository rounds = course.server().bean(RoundRepository.class);
        String tournament = await().atMost(Duration.ofMinutes(3))
                .until(() -> rounds.get(round).tournament(), Objects::nonNull);
        course.instructor().awaitStatus("/api/tournaments/" + tournament, "FINISHED");
        return tournament;
    }

    /** The files of a zip, as text, by path. */
    public static Map<String, String> unzip(byte[] bytes) {
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
                files.put(file.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }
}
