package rectangularia.screenshots;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.springframework.util.function.SingletonSupplier;
import rectangularia.server.rounds.TestClock;
import rectangularia.testing.Client;
import rectangularia.testing.Course;

/** A server with accounts, and its teams. Each part is made when a picture first needs it. */
final class Classroom implements AutoCloseable {
    static final String BOT = "semaphore";

    private final SingletonSupplier<Client> signalBox = SingletonSupplier.of(this::enrolSignalBox);
    private final Path folder;
    private Course course;
    private boolean full;

    Classroom(Path folder) {
        this.folder = folder;
    }

    Course course() {
        if (course == null) {
            TestClock.set(Instant.now());
            course = Course.open(folder, TestClock.FLAG, "--logging.level.root=WARN");
        }
        return course;
    }

    /** The team through whose eyes the manual looks. Its bot has three versions. */
    Client signalBox() {
        return signalBox.obtain();
    }

    /** The instructor, once every team has handed in a bot. */
    Client instructorOfAllTeams() {
        if (!full) {
            signalBox();
            upload(course().newTeam("Night Mail"), "sleeper", StudentBots.valuing(0.6));
            upload(course().newTeam("Turntable"), "railcar", StudentBots.bold(3));
            upload(course().newTeam("Buffer Stop"), "shunter", StudentBots.bold(2));
            full = true;
        }
        return course().instructor();
    }

    String mapId(String sample) {
        return course().visitor().json("/api/maps/" + sample).get("id").asText();
    }

    static void upload(Client team, String bot, String code) {
        team.upload("/api/bots", Map.of("name", bot, "file:bot.py", code.getBytes(StandardCharsets.UTF_8)))
                .expect(201);
    }

    private Client enrolSignalBox() {
        Client team = course().newTeam("Signal Box");
        upload(team, BOT, StudentBots.template());
        upload(team, BOT, StudentBots.bold(10));
        upload(team, BOT, StudentBots.valuing(0.7));
        return team;
    }

    @Override
    public void close() {
        if (course != null) {
            course.close();
        }
    }
}
