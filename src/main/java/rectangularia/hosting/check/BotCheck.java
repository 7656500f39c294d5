package rectangularia.hosting.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.Rules;
import rectangularia.hosting.HostedBot;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;

/**
 * How a bot behaved in a few small games.
 *
 * @param playable whether it got ready in at least one
 * @param droppedOut whether a foul put it out of any, or it finished none
 * @param games a sentence on each
 * @param problems what it did wrong, in plain words
 * @param log the end of what it printed, in the first game that had a problem or else the last
 * @param buildOutput what the `build` line of its bot.yml printed
 */
public record BotCheck(
        boolean playable,
        boolean droppedOut,
        List<String> games,
        List<String> problems,
        double slowestTurnSeconds,
        String log,
        String buildOutput) {

    /** Takes a few seconds for a quick bot, and a few minutes at most. */
    public static BotCheck of(PlayableBot player, Rules rules) {
        return of(player, rules, CheckTime.USUAL.scaledTo(rules));
    }

    static BotCheck of(PlayableBot player, Rules rules, CheckTime time) {
        List<CheckGame> played = new ArrayList<>();
        for (RailMap map : CheckMaps.ALL) {
            CheckGame game = CheckGame.play(player, map, rules, time);
            played.add(game);
            if (!game.wasReady() || game.wasCutShort()) {
                break;
            }
        }
        CheckGame telling = played.stream()
                .filter(game -> !game.fouls().isEmpty())
                .findFirst()
                .orElse(played.get(played.size() - 1));
        return new BotCheck(
                played.stream().anyMatch(CheckGame::wasReady),
                whyNoneFinished(played).isPresent()
                        || played.stream().anyMatch(game -> game.report().droppedOut()),
                played.stream().map(CheckGame::summary).toList(),
                problems(played),
                played.stream()
                        .mapToDouble(game -> game.report().slowestTurnSeconds())
                        .max()
                        .orElse(0),
                telling.report().endOfLog(),
                player instanceof HostedBot hosted ? hosted.built().output() : "");
    }

    /** Only the first game matters, because the check stops at the first game that runs out of time. */
    private static Optional<String> whyNoneFinished(List<CheckGame> played) {
        CheckGame first = played.get(0);
        return first.whyUnfinished()
                .map(why -> "It finished no check game. On " + first.map().name() + " " + why + ".");
    }

    private static List<String> problems(List<CheckGame> played) {
        List<String> problems = new ArrayList<>();
        whyNoneFinished(played).ifPresent(problems::add);
        for (Foul.Reason reason : Foul.Reason.values()) {
            List<String> cases = played.stream()
                    .flatMap(game -> game.fouls().stream()
                            .filter(foul -> foul.reason() == reason)
                            .map(foul -> "on " + game.map().name() + ": " + foul.detail()))
                    .toList();
            if (!cases.isEmpty()) {
                String times = cases.size() == 1 ? " once, " : " " + cases.size() + " times, first ";
                problems.add(deed(reason) + times + cases.get(0));
            }
        }

        return problems;
    }

    private static String deed(Foul.Reason reason) {
        return switch (reason) {
            case ILLEGAL_BID -> "It made an illegal bid";
            case BAD_REPLY -> "It sent something that is no reply";
            case ERROR -> "It failed with an error";
            case TIME -> "It took too long";
            case GONE -> "It dropped out of the game";
        };
    }

    public String text() {
        List<String> lines = new ArrayList<>(problems.isEmpty() ? List.of("It did nothing wrong.") : problems);
        lines.add(String.format(Locale.ROOT, "Its slowest turn took %.3f s of CPU.", slowestTurnSeconds));
        lines.add("");
        lines.addAll(games);
        if (!problems.isEmpty() && !log.isBlank()) {
            lines.addAll(List.of("", "The end of its log:", log));
        }
        if (!buildOutput.isEmpty()) {
            lines.addAll(List.of("", "Its build printed:", buildOutput));
        }
        return String.join("\n", lines);
    }
}
