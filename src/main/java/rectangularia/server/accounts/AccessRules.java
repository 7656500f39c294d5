package rectangularia.server.accounts;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/**
 * Who may use each route, with accounts on. What belongs to one team, such as a log, is then checked by the route
 * itself. The first rule that matches decides, and a route with no rule is only for the instructor, not for assistants.
 */
final class AccessRules {
    enum Level {
        ANYONE,
        /** Visitors too, unless public viewing is off. */
        SPECTATORS,
        MEMBERS,
        /** The instructor and the assistants. */
        STAFF,
        INSTRUCTOR;

        boolean admits(Caller caller, boolean publicViewing) {
            return switch (this) {
                case ANYONE -> true;
                case SPECTATORS -> publicViewing || caller.isMember();
                case MEMBERS -> caller.isMember();
                case STAFF -> caller.isStaff();
                case INSTRUCTOR -> caller.isInstructor();
            };
        }
    }

    record Rule(String route, Level level, RequestMatcher matcher) {}

    static final List<Rule> ALL = Stream.of(
                    rules(Level.ANYONE, """
                            GET /login, GET /health, GET /error
                            GET /join, POST /join, GET /seats/{id}, GET /ws/seats/{id}, GET /api/seats/{id}/quote
                            GET /api/seats/{id}/travellers, GET /api/seats/{id}/ending
                            POST /api/seats/{id}/order, POST /api/seats/{id}/withdraw, POST /api/seats/{id}/done
                            POST /api/seats/{id}/end
                            GET /favicon.svg, GET /css/**, GET /js/**, GET /webjars/**"""),
                    rules(Level.INSTRUCTOR, """
                            POST /staff, POST /staff/{id}/password, POST /staff/{id}/delete, GET /api/backup"""),
                    rules(Level.STAFF, """
                            POST /teams/preview, GET /teams/{id}, POST /teams/{id}/name, POST /teams/{id}/students
                            POST /students/{id}/move, POST /students/{id}/delete
                            GET /teams, POST /teams, POST /teams/{id}/password, POST /teams/{id}/delete
                            GET /api/teams, POST /api/teams, POST /api/teams/{id}/password, DELETE /api/teams/{id}
                            GET /tournaments/new, POST /tournaments/size, POST /tournaments, POST /tournaments/{id}/delete
                            POST /api/tournaments, DELETE /api/tournaments/{id}
                            POST /api/tournaments/{id}/pause, POST /api/tournaments/{id}/resume
                            POST /api/tournaments/{id}/cancel, POST /api/tournaments/{id}/retry
                            POST /games/{id}/retry, POST /games/{id}/delete, POST /api/games/{id}/retry, DELETE /api/games/{id}
                            GET /rounds/new, POST /rounds, POST /rounds/size, GET /rounds/{id}/edit, POST /rounds/{id}/edit
                            POST /rounds/{id}/reveal, POST /rounds/{id}/delete, GET /api/rounds/{id}/results.zip
                            GET /rounds/{id}/results.zip, POST /rounds/{id}/students, GET /rounds/students.csv
                            GET /rounds/{id}/teams/{team}
                            POST /rounds/{id}/teams/{team}/extension, POST /rounds/{id}/teams/{team}/entry
                            POST /games/{id}/end, POST /api/games/{id}/end
                            POST /api/tournaments/{id}/take-out, POST /api/tournaments/{id}/play-in-full
                            GET /api/tournaments/{id}/seconds
                            POST /api/tournaments/{id}/debrief/games, DELETE /api/tournaments/{id}/debrief/games
                            POST /ladder/on, POST /ladder/off
                            GET /doctor"""),
                    rules(Level.MEMBERS, """
                            GET /account, POST /account/token, POST /account/notes
                            GET /entries, POST /entries/bot, POST /entries/map, POST /games/{id}/privacy
                            GET /maps/{id}/details, POST /maps/{id}/details, POST /maps/{id}/delete, DELETE /api/maps/{id}
                            GET /bots/{name}/details, POST /bots/{name}/details
                            POST /bots/{name}/delete, DELETE /api/bots/{name}
                            GET /games/new, POST /games, POST /games/demo, GET /games/import, POST /games/import
                            POST /games/{id}/cancel, POST /api/games, POST /api/games/import, POST /api/games/{id}/cancel
                            GET /api/games/{id}/logs/{company}, GET /api/games/{id}/logs/{company}/marked
                            POST /api/viewer/{id}/ask
                            GET /games/{id}/branch, POST /games/{id}/branch, POST /halls/solo
                            POST /api/halls/{id}/start, POST /api/halls/{id}/options, POST /api/halls/{id}/seats
                            POST /api/halls/{id}/seats/{company}/remove, POST /api/halls/{id}/seats/{company}/bot
                            GET /halls/new, POST /halls/new, POST /api/halls/{id}/companies, GET /api/halls/{id}/people
                            POST /api/halls/{id}/people/{number}/remove, POST /api/halls/{id}/people/{number}/allow
                            GET /maps/new, GET /maps/generate
                            GET /maps/import, POST /api/maps/import, POST /api/maps/import/preview, POST /api/maps/import/draft
                            POST /api/maps, POST /api/maps/preview, POST /api/maps/generate, POST /api/maps/generate/preview
                            GET /maps/draw, GET /api/editor/maps/{id}, POST /api/editor/generated, POST /api/editor/fit
                            POST /api/editor/figures, POST /api/editor/trial, POST /api/editor/maps
                            POST /bots, POST /api/bots
                            GET /write, GET /api/drafts/template, GET /api/drafts/{name}/versions/{number}
                            POST /api/drafts/play, POST /api/drafts/save
                            POST /bots/{name}/comparisons, GET /comparisons/{id}, POST /comparisons/{id}/stop
                            GET /api/bots/{name}/versions/{number}/report, GET /api/bots/{name}/versions/{number}/code"""),
                    rules(Level.SPECTATORS, """
                            GET /, GET /games, GET /games/{id}, GET /api/games, GET /api/games/{id}, GET /ws/games/{id}
                            GET /api/games/{id}/record, GET /api/games/{id}/results.csv, GET /api/games/{id}/awards.csv
                            GET /api/viewer/{id}/drawing, GET /api/viewer/{id}/outline, GET /api/viewer/{id}/window
                            GET /api/viewer/{id}/bids, GET /api/viewer/{id}/revenue, GET /api/viewer/{id}/journey
                            GET /api/viewer/{id}/moments, GET /api/viewer/{id}/lessons, GET /api/viewer/{id}/review
                            GET /api/tournaments/{id}/debrief, GET /api/tournaments/{id}/debrief/preparation
                            GET /tournaments, GET /tournaments/{id}, GET /tournaments/{id}/projector, GET /ws/tournaments/{id}
                            GET /api/tournaments, GET /api/tournaments/{id}, GET /api/tournaments/{id}/standings.csv
                            GET /api/tournaments/{id}/games, GET /api/tournaments/{id}/failures, GET /api/tournaments/{id}/running
                            GET /maps, GET /maps/{id}, GET /api/maps, GET /api/maps/{id}, GET /api/maps/{id}/survey
                            GET /api/maps/{id}/thumbnail.svg, GET /api/maps/{id}/files.zip
                            GET /rounds, GET /rounds/teams.csv, GET /rounds/{id}, GET /api/rounds
                            GET /bots, GET /bots/{name}, GET /api/bots, GET /api/bots/{name}
                            GET /manual, GET /manual/, GET /manual/{name}, GET /manual/images/{name}, GET /manual/source/**
                            GET /downloads, GET /downloads/, GET /downloads/{name}
                            GET /halls/{id}, GET /ws/halls/{id}
                            GET /ladder, GET /api/ladder, GET /api/ladder/past
                            GET /api/docs, GET /api/swagger-ui/**
                            GET /api/openapi, GET /api/openapi.yaml, GET /api/openapi/swagger-config"""))
            .flatMap(List::stream)
            .toList();

    private AccessRules() {}

    static Level of(HttpServletRequest request) {
        return ALL.stream()
                .filter(rule -> rule.matcher.matches(request))
                .findFirst()
                .map(Rule::level)
                .orElse(Level.INSTRUCTOR);
    }

    /** Whether any rule matches. Every route has a rule, so a request that matches none is answered with 404. */
    static boolean cover(HttpServletRequest request) {
        return ALL.stream().anyMatch(rule -> rule.matcher.matches(request));
    }

    /** @param route a method and a path pattern; GET includes HEAD */
    static RequestMatcher matcher(String route) {
        HttpMethod method = HttpMethod.valueOf(route.substring(0, route.indexOf(' ')));
        String path = route.substring(route.indexOf(' ') + 1);
        PathPatternRequestMatcher.Builder paths = PathPatternRequestMatcher.withDefaults();
        return method.equals(HttpMethod.GET)
                ? new OrRequestMatcher(paths.matcher(method, path), paths.matcher(HttpMethod.HEAD, path))
                : paths.matcher(method, path);
    }

    private static List<Rule> rules(Level level, String routes) {
        return Stream.of(routes.split(", |\n", -1))
                .map(route -> new Rule(route, level, matcher(route)))
                .toList();
    }
}
