package rectangularia.benchmarks;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

/** How soon a new version has twenty games, among ten teams: {@code scripts/bench ladder [ADDRESS PASSWORD]}. */
public final class LadderBenchmark {
    private static final int TEAMS = 10;
    private static final int GAMES = 20;

    private LadderBenchmark() {}

    /** With an address, it adds its teams to that server, which must have accounts on and no teams. */
    public static void main(String[] args) {
        if (args.length == 2) {
            measure(new Client(args[0]), args[1]);
        } else {
            try (ServerProcess server = ServerProcess.serve(
                    TestServer.scratchFolder(), "--rectangularia.instructor-password=" + Course.PASSWORD)) {
                measure(server.client(), Course.PASSWORD);
            }
        }
        System.exit(0);
    }

    private static void measure(Client visitor, String password) {
        Client instructor = visitor.logIn("instructor", password);
        List<Client> teams = new ArrayList<>();
        for (int team = 0; team < TEAMS; team++) {
            JsonNode account = instructor
                    .post("/api/teams", Map.of("name", nameOf(team)))
                    .expect(201)
                    .json();
            teams.add(visitor.logIn(nameOf(team), account.get("password").asText()));
            upload(teams.get(team), team, 6 + team);
        }
        instructor.submit("/ladder/on", Map.of());
        double first = Served.millis(() -> IntStream.range(0, TEAMS).forEach(team -> awaitGames(visitor, team, 1)));
        System.out.printf(
                "All %d teams have %d games %.0f s after the ladder is switched on%n", TEAMS, GAMES, first / 1000);
        for (int team : List.of(0, 1)) {
            double millis = Served.millis(() -> {
                upload(teams.get(team), team, 9);
                awaitGames(visitor, team, 2);
            });
            System.out.printf(
                    "A new version in %s has %d games %.0f s after its upload began%n",
                    templateOf(team), GAMES, millis / 1000);
        }
    }

    /** The starting template, which is changed to pay up to so many fifths of the minimum bid. */
    private static void upload(Client client, int team, int fifths) {
        BotTemplate template = templateOf(team);
        byte[] source = template.source().replace("* 6 /", "* " + fifths + " /").getBytes(StandardCharsets.UTF_8);
        client.upload("/api/bots", Map.of("name", "bot" + team, "file:" + template.fileName(), source))
                .expect(201);
    }

    private static void awaitGames(Client client, int team, int version) {
        await().atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> client.json("/api/ladder")
                        .get("standings")
                        .valueStream()
                        .anyMatch(line -> line.get("version").asText().equals("bot" + team + " v" + version)
                                && line.get("games").asInt() >= GAMES));
    }

    private static BotTemplate templateOf(int team) {
        return team % 2 == 0 ? BotTemplate.JAVA : BotTemplate.PYTHON;
    }

    private static String nameOf(int team) {
        return "Team " + (team + 1);
    }
}
