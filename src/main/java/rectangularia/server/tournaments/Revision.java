package rectangularia.server.tournaments;

import java.util.BitSet;
import java.util.List;
import rectangularia.server.games.Company;
import rectangularia.server.games.NewGame;

/**
 * A change of a stored tournament's plan, which leaves it as if it had had the new plan from the start. Each game whose
 * map, bots and seed stay the same is kept.
 *
 * @param slots the slots whose games are replaced, removed or added
 * @param games the new games for those slots
 */
record Revision(String tournament, TournamentPlan before, TournamentPlan after, BitSet slots, List<NewGame> games) {
    /** @param anyway slots to be played again even if nothing about them changes */
    static Revision of(String tournament, TournamentPlan before, TournamentPlan wanted, BitSet anyway) {
        TournamentPlan after = wanted.after(before);
        List<NewGame> old = before.gamesOf(tournament);
        List<NewGame> all = after.gamesOf(tournament);
        BitSet slots = (BitSet) anyway.clone();
        for (int slot = 0; slot < Math.max(old.size(), all.size()); slot++) {
            if (slot >= Math.min(old.size(), all.size()) || !isSame(old.get(slot), all.get(slot))) {
                slots.set(slot);
            }
        }
        List<NewGame> games = slots.stream()
                .filter(slot -> slot < all.size())
                .mapToObj(all::get)
                .toList();
        return new Revision(tournament, before, after, slots, games);
    }

    private static boolean isSame(NewGame one, NewGame other) {
        return one.map().equals(other.map())
                && one.seed() == other.seed()
                && one.rules().equals(other.rules())
                && seats(one).equals(seats(other));
    }

    private static List<Company> seats(NewGame game) {
        return game.companies().stream().map(company -> company.withColour(0)).toList();
    }
}
