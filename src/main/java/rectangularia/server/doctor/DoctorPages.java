package rectangularia.server.doctor;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.operations.HealthCheck;
import rectangularia.server.queue.WorkloadRepository;
import rectangularia.server.settings.Settings;

@Controller
@ConditionalOnWebApplication
class DoctorPages {
    private static final String GAMES = "Games";

    private final Settings settings;
    private final ServerProperties server;
    private final HealthCheck health;
    private final WorkloadRepository workload;

    DoctorPages(Settings settings, ServerProperties server, HealthCheck health, WorkloadRepository workload) {
        this.settings = settings;
        this.server = server;
        this.health = health;
        this.workload = workload;
    }

    /** The running server holds its database and its port, so those two checks differ from the command's. */
    @GetMapping("/doctor")
    ModelAndView page(HttpServletRequest request) {
        List<Diagnosis> all = Doctor.ofMachine(settings);
        ModelAndView page = new ModelAndView("doctor/doctor", "diagnoses", all);
        Optional<String> silence = health.databaseProblem();
        String place = DatabaseCheck.place(settings);
        all.add(silence.map(problem -> Diagnosis.problem(
                        DatabaseCheck.SUBJECT, problem, "See to " + place + ". The server's log has the cause."))
                .orElse(Diagnosis.ok(DatabaseCheck.SUBJECT, place + " answers, and is up to date.")));
        all.add(Diagnosis.ok(
                PortCheck.SUBJECT, "The server listens on " + PortCheck.place(server, request.getLocalPort()) + "."));
        if (silence.isEmpty()) {
            all.add(games(health.problems()));
            page.addObject("single", workload.singleGames())
                    .addObject("tournaments", workload.tournamentGames())
                    .addObject("processes", workload.processes());
        }
        return page.addObject("embedded", settings.database().isEmbedded());
    }

    private static Diagnosis games(List<String> problems) {
        return problems.isEmpty()
                ? Diagnosis.ok(GAMES, "No game is held up.")
                : Diagnosis.problem(
                        GAMES,
                        String.join(" ", problems),
                        "Look below for a process that has gone quiet, and restart it. If none plays, start a worker,"
                                + " or set rectangularia.game-threads and tournament-threads above 0.");
    }
}
