package rectangularia.server.rounds;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.tournaments.TournamentHome;
import rectangularia.server.visibility.Visibility;

/** What other packages and their pages are told of rounds. */
@Component
public class RoundNotices implements TournamentHome {
    /** A deadline that is still to come, which for a team may be its extension. */
    public record Deadline(Round round, Instant time, String timeLeft, boolean isExtension) {}

    private final RoundRepository rounds;
    private final ExtensionRepository extensions;
    private final ArrangedTournaments tournaments;
    private final InstantSource clock;

    RoundNotices(
            RoundRepository rounds,
            ExtensionRepository extensions,
            ArrangedTournaments tournaments,
            InstantSource clock) {
        this.rounds = rounds;
        this.extensions = extensions;
        this.tournaments = tournaments;
        this.clock = clock;
    }

    /** The caller's nearest deadline. */
    public @Nullable Deadline next(Caller caller) {
        Stream<Round> extended = extensions.pending().stream()
                .filter(extension -> extension.team().equals(caller.team()))
                .map(extension -> rounds.get(extension.round()));
        return Stream.concat(rounds.unfixed().stream(), extended)
                .flatMap(round -> deadlineOf(round, caller.team()).stream())
                .min(Comparator.comparing(Deadline::time))
                .orElse(null);
    }

    /** Empty if it has passed. */
    Optional<Deadline> deadlineOf(Round round, @Nullable String team) {
        Optional<Instant> extended = Optional.ofNullable(team)
                .flatMap(own -> extensions.of(round.id(), own))
                .map(Extension::deadline);
        Instant time = extended.orElse(round.deadline().toInstant());
        Duration left = Duration.between(clock.instant(), time);
        return left.isNegative() || (round.fixed() && extended.isEmpty())
                ? Optional.empty()
                : Optional.of(new Deadline(round, time, inWords(left), extended.isPresent()));
    }

    /** By deadline. */
    public List<RoundState> all() {
        return rounds.all().stream().map(this::stateOf).toList();
    }

    RoundState stateOf(Round round) {
        String tournament = round.tournament();
        return new RoundState(
                round,
                deadlineOf(round, null).map(Deadline::timeLeft).orElse(null),
                tournament == null ? null : Visibility.seeingAll(() -> tournaments.brief(tournament)),
                extensions.of(round.id()).stream()
                        .filter(extension -> !extension.applied())
                        .map(Extension::deadline)
                        .max(Comparator.naturalOrder())
                        .orElse(null));
    }

    /** Null if the tournament belongs to no round. */
    public @Nullable RoundState ofTournament(String tournament) {
        return rounds.ofTournament(tournament).map(this::stateOf).orElse(null);
    }

    @Override
    public Optional<String> pathOf(String tournament) {
        return rounds.ofTournament(tournament).map(round -> "/rounds/" + round.id());
    }

    /** Rounded down, so that it never promises more than there is. */
    private static String inWords(Duration left) {
        if (left.toDays() >= 2) {
            return left.toDays() + " days left";
        }
        if (left.toHours() >= 2) {
            return left.toHours() + " hours left";
        }
        return left.toMinutes() >= 2 ? left.toMinutes() + " minutes left" : "Under 2 minutes left";
    }
}
