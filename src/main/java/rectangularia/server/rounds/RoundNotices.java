package rectangularia.server.rounds;

import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.web.Refusal;

/** What templates call as {@code @roundNotices}, also on the pages of packages that know nothing of rounds. */
@Component
public class RoundNotices {
    private static final DateTimeFormatter DEADLINE =
            DateTimeFormatter.ofPattern("EEEE d MMMM yyyy, HH:mm", Locale.ENGLISH);

    private final RoundRepository rounds;
    private final ArrangedTournaments tournaments;
    private final InstantSource clock;

    RoundNotices(RoundRepository rounds, ArrangedTournaments tournaments, InstantSource clock) {
        this.rounds = rounds;
        this.tournaments = tournaments;
        this.clock = clock;
    }

    /** The round with the nearest deadline that is still to come. */
    public @Nullable Round next() {
        return rounds.unfixed().stream().filter(this::isOpen).findFirst().orElse(null);
    }

    public @Nullable Round ofTournament(String tournament) {
        return rounds.ofTournament(tournament).orElse(null);
    }

    /** 0 if the caller may not see its tournament. */
    public int gamesFailed(Round round) {
        try {
            return round.tournament() == null ? 0 : tournaments.gamesFailed(round.tournament());
        } catch (Refusal hidden) {
            return 0;
        }
    }

    public boolean isOpen(Round round) {
        return !round.fixed() && !left(round).isNegative();
    }

    /** The zone that the course keeps its deadlines in. */
    public ZoneId zone() {
        return rounds.all().stream()
                .reduce((earlier, later) -> later)
                .map(round -> round.deadline().getZone())
                .orElseGet(ZoneId::systemDefault);
    }

    public String deadline(Round round) {
        return DEADLINE.format(round.deadline()) + " ("
                + round.deadline().getZone().getId().replace('_', ' ') + ")";
    }

    /** Rounded down, so that it never promises more than there is. */
    public String timeLeft(Round round) {
        Duration left = left(round);
        if (left.toDays() >= 2) {
            return left.toDays() + " days left";
        }
        if (left.toHours() >= 2) {
            return left.toHours() + " hours left";
        }
        return left.toMinutes() >= 2 ? left.toMinutes() + " minutes left" : "Under 2 minutes left";
    }

    private Duration left(Round round) {
        return Duration.between(clock.instant(), round.deadline().toInstant());
    }
}
