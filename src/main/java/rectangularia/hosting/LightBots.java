package rectangularia.hosting;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rectangularia.auction.Rules;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.Fingerprint;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.SeatReport;
import rectangularia.launcher.UnpackedProgram;
import rectangularia.network.RailMap;

/**
 * Remembers, from one command to the next, the Java bots that hardly think on a map. Their JVMs then run without the
 * optimising JIT compiler (C2), whose profiling costs such a bot more than the faster code saves. A server never uses
 * this, so that a graded game's timing does not depend on earlier games.
 */
public final class LightBots {
    private static final double MOST_SECONDS = 0.5;
    private static final double SHARE_OF_A_LIMIT = 0.25;

    private final BotCache cache;
    private final List<PlayableBot> players;
    private final List<RailMap> maps;
    private final Rules rules;
    private final Map<Pairing, Boolean> alwaysLight = new HashMap<>();

    private record Pairing(int player, int map) {}

    public LightBots(List<PlayableBot> players, List<RailMap> maps, Rules rules) {
        this(new BotCache(UnpackedProgram.usersCache()), players, maps, rules);
    }

    LightBots(BotCache cache, List<PlayableBot> players, List<RailMap> maps, Rules rules) {
        this.cache = cache;
        this.players = players;
        this.maps = maps;
        this.rules = rules;
    }

    /** The players, where each Java bot that was light on all the maps uses only the quick JIT compiler (C1). */
    public List<PlayableBot> fitted() {
        return players.stream()
                .map(player -> player instanceof HostedBot bot
                                && bot.isJava()
                                && maps.stream().allMatch(map -> cache.has(markOf(bot, map)))
                        ? bot.withJvmFlag("-XX:TieredStopAtLevel=1")
                        : player)
                .toList();
    }

    /** Notes whether a player was light in one game. Players and maps are given by their indexes. */
    public void hear(int player, int map, SeatReport report) {
        if (players.get(player) instanceof HostedBot bot && bot.isJava()) {
            double bank = rules.forLinks(maps.get(map).links().size()).gameSeconds();
            boolean light = report.fouls() == 0
                    && report.cpuSeconds() < MOST_SECONDS
                    && isFarBelow(report.slowestTurnSeconds(), rules.turnSeconds())
                    && isFarBelow(report.cpuSeconds(), bank);
            alwaysLight.merge(new Pairing(player, map), light, Boolean::logicalAnd);
        }
    }

    public void remember() {
        try {
            for (Map.Entry<Pairing, Boolean> each : alwaysLight.entrySet()) {
                Pairing pairing = each.getKey();
                String mark = markOf((HostedBot) players.get(pairing.player), maps.get(pairing.map));
                if (each.getValue()) {
                    cache.get(mark, Files::createDirectory);
                } else if (cache.has(mark)) {
                    cache.remove(mark);
                }
            }
        } catch (IOException noRoom) {
            // Without the marks, the next command is only slower.
        }
    }

    /** The name of the cache entry that marks a bot as light. It depends on the build, parameters, map and rules. */
    private String markOf(HostedBot bot, RailMap map) {
        return "light-"
                + new Fingerprint()
                        .add(bot.name() + bot.built().launch().command())
                        .add(map.hashCode() + " " + rules)
                        .name();
    }

    private static boolean isFarBelow(double seconds, double limit) {
        return limit == 0 || seconds < SHARE_OF_A_LIMIT * limit;
    }
}
