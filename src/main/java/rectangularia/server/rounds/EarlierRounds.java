package rectangularia.server.rounds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import rectangularia.server.visibility.Visibility;

/** Finds the rounds that a team can compare a round with. */
@Component
public class EarlierRounds {
    private final RoundRepository rounds;
    private final Visibility visibility;

    public record PlayedRound(String name, String tournament) {}

    EarlierRounds(RoundRepository rounds, Visibility visibility) {
        this.rounds = rounds;
        this.visibility = visibility;
    }

    /** The revealed rounds before this tournament's round, the latest first. Empty if the tournament has no round. */
    public List<PlayedRound> revealedBefore(String tournament) {
        return rounds.ofTournament(tournament).stream()
                .flatMap(current ->
                        rounds.all().stream().filter(round -> round.deadline().isBefore(current.deadline())))
                .sorted(Comparator.comparing((Round round) -> round.deadline().toInstant())
                        .reversed())
                .flatMap(round -> Stream.ofNullable(round.tournament())
                        .filter(played -> !visibility.isHidden(played))
                        .map(played -> new PlayedRound(round.name(), played)))
                .toList();
    }
}
