package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.socket.server.support.WebSocketHandlerMapping;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

class AccessTest {
    private static Course course;
    private static List<String> table;

    @BeforeAll
    static void open() throws IOException {
        course = Course.open(
                TestServer.scratchFolder(), "--rectangularia.game-threads=0", "--rectangularia.tournament-threads=0");
        table = Files.readAllLines(Path.of("src/test/resources/access.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void everyRouteAndSocketHasARuleAndALineInTheTable() {
        Set<String> routes = new TreeSet<>();
        course.server().context().getBeansOfType(RequestMappingHandlerMapping.class).values().stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .forEach(route -> {
                    Set<RequestMethod> methods = route.getMethodsCondition().getMethods();
                    for (RequestMethod method : methods.isEmpty() ? Set.of(RequestMethod.GET) : methods) {
                        route.getPatternValues().forEach(path -> routes.add(method + " " + path));
                    }
                });
        course.server()
                .bean(WebSocketHandlerMapping.class)
                .getUrlMap()
                .keySet()
                .forEach(path -> routes.add("GET " + path));

        assertThat(table).map(line -> line.substring(5)).containsExactlyInAnyOrderElementsOf(routes);
        assertThat(AccessRules.ALL).map(AccessRules.Rule::route).containsAll(routes);
    }

    @Test
    void everyRouteAdmitsExactlyThoseThatTheTableNames() {
        TestBots.sandbox();
        Client team = course.newTeam("owners");
        Client instructor = course.instructor();
        List<Client> callers = List.of(course.visitor(), team, course.newTeam("others"), instructor);
        Client assistant = course.newAssistant("helper");
        Course.uploadBot(team, "ours", "pass").expect(201);
        String game = team.startGame("example", 1, "ours", "frugal");
        String map = Course.uploadMap(team, "ours");
        String tournament = instructor
                .post(
                        "/api/tournaments",
                        Map.of("name", "cup", "maps", List.of(map), "players", List.of("ours", "frugal"), "games", 1))
                .id();
        String round = Course.planRound(instructor, Map.of());
        String hall = team.startGame("example", 1, "(person)", "frugal");

        SoftAssertions all = new SoftAssertions();
        for (String line : table) {
            String method = line.split(" ", -1)[1];
            String pattern = line.split(" ", -1)[2];
            // What is destroyed is a spare or does not exist, so that the other lines keep theirs.
            boolean destroys = method.equals("DELETE") || pattern.endsWith("/delete") || pattern.contains("/teams/");
            String id = Map.of("/maps/", map, "/tournaments/", tournament, "/rounds/", round, "/halls/", hall)
                    .entrySet()
                    .stream()
                    .filter(kind -> pattern.contains(kind.getKey()))
                    .map(Map.Entry::getValue)
                    .findAny()
                    .orElse(game);
            String path = pattern.replace("{id}", destroys ? "none" : id)
                    .replace("{name}", destroys ? "none" : "ours")
                    .replace("{team}", "none")
                    .replace("{number}", "1")
                    .replace("{company}", "0");
            StringBuilder admitted = new StringBuilder();
            for (int caller = 0; caller < callers.size(); caller++) {
                String target = destroys ? spare(team, pattern).orElse(path) : path;
                admitted.append(admits(callers.get(caller), method, target) ? "VTOI".charAt(caller) : '-');
            }
            if (admits(assistant, method, destroys ? spare(team, pattern).orElse(path) : path)
                    != (admitted.charAt(3) == 'I')) {
                admitted.setCharAt(3, admitted.charAt(3) == 'I' ? 'H' : '?');
            }
            all.assertThat(admitted + line.substring(4)).isEqualTo(line);
        }
        all.assertAll();
    }

    @Test
    void withPublicViewingOffAVisitorGetsOnlyAsFarAsTheLogin(@TempDir Path folder) {
        try (Course closed = Course.open(folder, "--rectangularia.public-viewing=false")) {
            assertThat(table)
                    .map(line -> line.substring(5))
                    .filteredOn(route -> admits(
                            closed.visitor(),
                            route.split(" ", -1)[0],
                            route.split(" ", -1)[1].replaceAll("\\{\\w+}", "1")))
                    .filteredOn(route -> !route.matches(".*/(join|seats/\\{id}.*)"))
                    .containsExactlyInAnyOrder("GET /login", "GET /health", "GET /error");
            closed.visitor().get("/css/base.css").expect(200);
            closed.newTeam("inside").get("/games").expect(200);
        }
    }

    /** The path that destroys a map or a bot which the team has for that purpose. */
    private static Optional<String> spare(Client team, String pattern) {
        if (pattern.contains("/maps/")) {
            return Optional.of(pattern.replace("{id}", Course.uploadMap(team, "spare")));
        }
        if (pattern.contains("/bots/") && team.get("/api/bots/spare").status() == 404) {
            // A bot that does not get ready is quick to check, and is the team's all the same.
            team.upload(
                            "/api/bots",
                            Map.of("name", "spare", "file:bot.py", "import sys".getBytes(StandardCharsets.UTF_8)))
                    .problem(400);
        }
        return pattern.contains("/bots/") ? Optional.of(pattern.replace("{name}", "spare")) : Optional.empty();
    }

    private static boolean admits(Client caller, String method, String path) {
        if (path.startsWith("/ws/")) {
            int status = Spectator.handshake(caller, path);
            assertThat(status).as(path).isIn(path.startsWith("/ws/seats/") ? 404 : Spectator.ADMITTED, 401);
            return status != 401;
        }
        Client.Answer answer = caller.send(method, path);
        assertThat(answer.status()).as(path).isLessThan(500);
        return answer.status() != 401
                && answer.status() != 403
                && !answer.header("Location").startsWith("/login");
    }
}
