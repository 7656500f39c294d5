package rectangularia.tournament;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Adds up finished games into standings. Its size does not grow with them. Not for several threads at once. */
public final class Tally {
    private final List<String> labels;
    private final List<Double> mapRevenues;
    private final List<PlayerTally> players;
    private int games;

    /** @param mapRevenues what each map earns over the years of a game */
    public Tally(List<String> labels, List<Double> mapRevenues) {
        this.labels = labels;
        this.mapRevenues = mapRevenues;
        players = IntStream.range(0, labels.size())
                .mapToObj(number -> new PlayerTally(number, labels.size(), mapRevenues.size()))
                .toList();
    }

    /** @param outcomes in company order */
    public void add(Schedule.Fixture fixture, List<CompanyOutcome> outcomes) {
        games++;
        for (int company = 0; company < outcomes.size(); company++) {
            players.get(fixture.players().get(company)).add(fixture, outcomes, company, mapRevenues.get(fixture.map()));
        }
    }

    public int games() {
        return games;
    }

    /** Best first. Players with no game yet come last. */
    public List<Standing> standings() {
        Comparator<PlayerTally> byRank = Comparator.comparing((PlayerTally player) -> player.ranks.count() == 0)
                .thenComparingDouble(player -> player.ranks.mean());
        List<PlayerTally> order = players.stream().sorted(byRank).toList();
        List<Standing> standings = new ArrayList<>();
        int place = 1;
        for (int line = 0; line < order.size(); line++) {
            PlayerTally player = order.get(line);
            if (line > 0 && byRank.compare(order.get(line - 1), player) != 0) {
                place = line + 1;
            }
            PlayerTally next = line + 1 < order.size() ? order.get(line + 1) : null;
            standings.add(player.standing(labels.get(player.number), place, next));
        }
        return standings;
    }
}
