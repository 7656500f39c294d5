package rectangularia.server.tournaments;

import java.util.Optional;

/** Knows the tournaments that are shown on another page than their own, as a round's is. */
public interface TournamentHome {
    Optional<String> pathOf(String tournament);
}
