package rectangularia.server.rounds;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import rectangularia.server.maps.MapAdded;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.visibility.Visibility;

/** Tells {@link Visibility} what each round hides, and when that ends. */
@Component
class RoundSecrets {
    private final Visibility visibility;
    private final RoundRepository rounds;
    private final MapRepository maps;
    private final ArrangedTournaments tournaments;

    RoundSecrets(Visibility visibility, RoundRepository rounds, MapRepository maps, ArrangedTournaments tournaments) {
        this.visibility = visibility;
        this.rounds = rounds;
        this.maps = maps;
        this.tournaments = tournaments;
    }

    /**
     * Hides the round's chosen maps and all the teams' maps, even those that it will not play, because a team's earlier
     * map gives its entry away. Samples and maps already shown in a tournament stay visible: the class knows them, and
     * hiding them would only hide old games.
     */
    void onPlanned(Round round) {
        if (!round.hidesMaps()) {
            visibility.letGo(round.id());
            return;
        }
        Set<String> known = tournaments.mapsShown();
        maps.allListed().stream()
                .filter(map -> map.sample() == null && !known.contains(map.id()))
                .filter(map -> round.maps().contains(map.id()) || map.team() != null)
                .forEach(map -> visibility.hide(map.id(), round.id(), map.team()));
    }

    @EventListener
    void onMapAdded(MapAdded added) {
        rounds.all().stream()
                .filter(Round::hidesMaps)
                .forEach(round -> visibility.hide(added.map(), round.id(), added.team()));
    }

    void onStarted(Round round, String tournament, List<StoredMap> played) {
        if (round.options().hiding() != Hiding.MAPS_AND_RESULTS) {
            showAll(round, tournament, played);
        }
        if (round.hidesResults()) {
            visibility.hide(tournament, round.id(), null);
        }
    }

    /**
     * If the round's maps are public, a map added by a revision is shown even if a later round hides it, or its games
     * could not be watched. Otherwise any of its maps that is hidden is hidden for this round too.
     */
    void onRevised(Round round, List<StoredMap> played) {
        if (!round.hidesMaps()) {
            played.forEach(map -> visibility.show(map.id()));
        } else {
            played.stream()
                    .filter(map -> visibility.isHidden(map.id()))
                    .forEach(map -> visibility.hide(map.id(), round.id(), map.team()));
        }
    }

    void onRevealed(Round round, List<StoredMap> played) {
        showAll(round, round.tournament(), played);
    }

    void onDeleted(String round) {
        visibility.letGo(round);
    }

    /** Shows the tournament and its maps, even those that a later round hides, or its games could not be watched. */
    private void showAll(Round round, @Nullable String tournament, List<StoredMap> played) {
        visibility.letGo(round.id());
        played.forEach(map -> visibility.show(map.id()));
        if (tournament != null) {
            visibility.show(tournament);
        }
    }
}
