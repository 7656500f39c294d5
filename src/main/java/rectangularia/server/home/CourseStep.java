package rectangularia.server.home;

import java.util.List;
import java.util.Optional;
import rectangularia.server.entries.Entry;
import rectangularia.server.rounds.RoundState;

/**
 * What the staff should do next.
 *
 * @param action the words on the button, which leads to {@code path}
 */
public record CourseStep(String sentence, String action, String path) {
    /** @param rounds by deadline */
    static CourseStep of(List<Entry> entries, List<RoundState> rounds) {
        if (entries.isEmpty()) {
            return new CourseStep("The course has no teams yet.", "Add the teams", "/teams");
        }
        if (rounds.isEmpty()) {
            return new CourseStep("The teams are ready, and have no deadline yet.", "Set a deadline", "/rounds/new");
        }
        for (int place = rounds.size() - 1; place >= 0; place--) {
            Optional<CourseStep> step = unfinished(rounds.get(place));
            if (step.isPresent()) {
                return step.get();
            }
        }
        long entered = entries.stream().filter(entry -> entry.bot() != null).count();
        RoundState last = rounds.get(rounds.size() - 1);
        return rounds.stream()
                .filter(RoundState::isOpen)
                .findFirst()
                .map(open -> about(
                        open,
                        "is open, and " + entered + " of " + entries.size() + " teams have entered a bot.",
                        "See the entries"))
                .orElseGet(() -> new CourseStep(
                        last.round().name() + " is over, and no deadline follows it.",
                        "Plan the next round",
                        "/rounds/new?copy=" + last.round().id()));
    }

    private static Optional<CourseStep> unfinished(RoundState state) {
        return Optional.ofNullable(
                switch (state.status()) {
                    case "BLOCKED" -> about(state, "could not start.", "See why");
                    case "CLOSING", "QUEUED", "RUNNING" -> about(state, "is being played.", "Follow it");
                    case "PAUSED" -> about(state, "is paused.", "Go to the round");
                    case "INCOMPLETE", "CANCELLED" ->
                        about(state, "lacks some games, so it is not fit to grade by.", "Put it right");
                    default ->
                        state.isOver() && state.round().hidesResults()
                                ? about(state, "is over, and the class has not seen its results.", "Show the results")
                                : null;
                });
    }

    private static CourseStep about(RoundState state, String predicate, String action) {
        return new CourseStep(
                state.round().name() + " " + predicate,
                action,
                "/rounds/" + state.round().id());
    }
}
