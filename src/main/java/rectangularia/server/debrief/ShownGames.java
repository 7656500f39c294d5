package rectangularia.server.debrief;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import rectangularia.debrief.DebriefReport.ShownGame;
import rectangularia.debrief.Showcase;
import rectangularia.server.debrief.ChoiceRepository.ChosenGame;
import rectangularia.server.games.FinishedSlot;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.tournaments.TournamentSetup;
import rectangularia.support.BadInputException;

/** The staff's own list of the games to show. */
@Service
class ShownGames {
    private static final int MOST = 30;

    private final ChoiceRepository choices;
    private final Debriefs debriefs;
    private final StoredStudies studies;
    private final ArrangedTournaments tournaments;
    private final TournamentGameRepository slots;

    ShownGames(
            ChoiceRepository choices,
            Debriefs debriefs,
            StoredStudies studies,
            ArrangedTournaments tournaments,
            TournamentGameRepository slots) {
        this.choices = choices;
        this.debriefs = debriefs;
        this.studies = studies;
        this.tournaments = tournaments;
        this.slots = slots;
    }

    /** Empty if the staff have made none. A game that has been replaced or played again is left out. */
    Optional<List<ShownGame>> of(String id) {
        return choices.of(id)
                .map(chosen -> chosen.stream()
                        .filter(each -> finished(id, each.game().number())
                                .filter(slot ->
                                        slot.key().game().equals(each.game().id())
                                                && slot.key().attempt() == each.attempt())
                                .isPresent())
                        .map(ChosenGame::game)
                        .toList());
    }

    /** A game that is listed already keeps its reason. */
    void choose(String id, List<Integer> numbers) {
        TournamentSetup setup = tournaments.setup(id);
        if (numbers.size() > MOST) {
            throw new BadInputException("At most " + MOST + " games can be shown.");
        }
        List<ShownGame> listed = of(id).orElseGet(() -> debriefs.of(id).report().games());
        Showcase showcase = new Showcase(debriefs.rankedPlayers(id, setup));
        List<ChosenGame> chosen = numbers.stream()
                .distinct()
                .map(number -> {
                    FinishedSlot slot = finished(id, number)
                            .orElseThrow(() ->
                                    new BadInputException("This tournament has no finished game " + number + "."));
                    ShownGame game = listed.stream()
                            .filter(each -> each.number() == number)
                            .findFirst()
                            .orElseGet(() -> showcase.describe(Debriefs.seated(slot, studies.of(slot), setup)));
                    return new ChosenGame(game, slot.key().attempt());
                })
                .toList();
        choices.replace(id, chosen);
    }

    void forget(String id) {
        tournaments.setup(id);
        choices.clear(id);
    }

    private Optional<FinishedSlot> finished(String id, int number) {
        return slots.finishedBetween(id, number - 1L, number).stream().findFirst();
    }
}
