package rectangularia.debrief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import rectangularia.debrief.DebriefReport.ShownGame;
import rectangularia.debrief.Highlight.Occasion;

/** Picks the games worth showing, each for a reason of its own. */
public final class Showcase {
    private static final int MOST = 6;

    /** With fewer picks than this, the lesser kinds of highlight are used too. */
    private static final int ENOUGH = 4;

    /** How much worse the winner's scaled rank over the tournament must be than that of a player it beat. */
    private static final double UPSET_GAP = 0.15;

    /** Subtracted from the weight of a game that was cut short or lost a bot, so that it comes after all others. */
    private static final double MARRED = 1e9;

    private final List<RankedPlayer> players;

    /** The best few of each kind, since another kind may take a game first. */
    private final Map<Occasion, List<Nomination>> best = new EnumMap<>(Occasion.class);

    /** Few are ever shown, so the sentence is written only then. */
    private record Nomination(Occasion kind, double weight, Supplier<ShownGame> game) {}

    public Showcase(List<RankedPlayer> players) {
        this.players = players;
    }

    /** Describes a game that the teacher adds, by the first kind of highlight that it has. */
    public ShownGame describe(StudiedGame game) {
        return candidates(game).stream()
                .filter(candidate -> candidate.kind != Occasion.TYPICAL)
                .min(Comparator.comparing(Nomination::kind))
                .map(nomination -> nomination.game.get())
                .orElseGet(() -> shown(game, 1, result(game)));
    }

    void add(StudiedGame game) {
        // What happens in a game that was cut short, or that lost a bot, is less telling.
        boolean marred = game.facts().cutShort()
                || game.facts().companies().stream().anyMatch(GameFacts.CompanyFacts::droppedOut);
        for (Nomination found : candidates(game)) {
            List<Nomination> kept = best.computeIfAbsent(found.kind, kind -> new ArrayList<>());
            double weight = marred ? found.weight - MARRED : found.weight;
            if (kept.size() < MOST || weight > kept.get(MOST - 1).weight) {
                kept.add(new Nomination(found.kind, weight, found.game));
                kept.sort(Comparator.comparingDouble(Nomination::weight).reversed());
                kept.subList(Math.min(MOST, kept.size()), kept.size()).clear();
            }
        }
    }

    List<ShownGame> picks() {
        List<ShownGame> picks = new ArrayList<>();
        best.forEach((kind, candidates) -> {
            if (picks.size() < (kind.compareTo(Occasion.CLOSE_FINISH) <= 0 ? MOST : ENOUGH)) {
                candidates.stream()
                        .map(nomination -> nomination.game.get())
                        .filter(game ->
                                picks.stream().noneMatch(pick -> pick.id().equals(game.id())))
                        .findFirst()
                        .ifPresent(picks::add);
            }
        });
        return picks;
    }

    private List<Nomination> candidates(StudiedGame game) {
        List<Nomination> found = new ArrayList<>();
        found.add(typical(game));
        upset(game).ifPresent(found::add);
        for (Highlight each : game.facts().highlights()) {
            found.add(new Nomination(each.kind(), each.weight(), () -> {
                String rival = each.rival() == SoldLot.NOBODY
                        ? ""
                        : playerOf(game, each.rival()).label();
                return shown(
                        game,
                        each.at(),
                        each.sentence(playerOf(game, each.company()).label(), rival));
            }));
        }
        return found;
    }

    private Nomination typical(StudiedGame game) {
        double distance = IntStream.range(0, game.players().size())
                .mapToDouble(company -> Math.abs(game.facts().scaledRank(company)
                        - playerOf(game, company).scaledRank()))
                .average()
                .orElseThrow();
        String why = "The most typical game. Its ranking is the nearest to the standings. ";
        return new Nomination(Occasion.TYPICAL, -distance, () -> shown(game, 1, why + result(game)));
    }

    /** It opens at the winner's best purchase. */
    private Optional<Nomination> upset(StudiedGame game) {
        List<Integer> winners = winners(game);
        RankedPlayer winner = playerOf(game, winners.get(0));
        RankedPlayer favourite = game.players().stream()
                .map(players::get)
                .min(Comparator.comparingDouble(RankedPlayer::scaledRank))
                .orElseThrow();
        double gap = winner.scaledRank() - favourite.scaledRank();
        if (winners.size() > 1 || gap < UPSET_GAP || winner.code().equals(favourite.code())) {
            return Optional.empty();
        }
        Optional<Highlight> bargain = game.facts().highlights().stream()
                .filter(each -> each.kind() == Occasion.BARGAIN)
                .findFirst();
        String why = "An upset. " + winner.label() + ", " + Wording.ordinal(winner.place())
                + " in the standings, won ahead of "
                + favourite.label() + ", who is " + Wording.ordinal(favourite.place()) + "."
                + bargain.map(deal -> " Its best buy was " + deal.lot() + ".").orElse("");
        int at = bargain.map(Highlight::at).orElse(1);
        return Optional.of(new Nomination(Occasion.UPSET, gap, () -> shown(game, at, why)));
    }

    private String result(StudiedGame game) {
        List<Integer> winners = winners(game);
        return winners.size() == 1
                ? playerOf(game, winners.get(0)).label() + " won it."
                : winners.size() + " players shared first place.";
    }

    private static List<Integer> winners(StudiedGame game) {
        return IntStream.range(0, game.players().size())
                .filter(company -> game.facts().companies().get(company).rank() == 1)
                .boxed()
                .toList();
    }

    private RankedPlayer playerOf(StudiedGame game, int company) {
        return players.get(game.players().get(company));
    }

    private static ShownGame shown(StudiedGame game, int at, String why) {
        return new ShownGame(game.id(), game.number(), game.map(), at, why);
    }
}
