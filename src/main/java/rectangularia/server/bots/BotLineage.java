package rectangularia.server.bots;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Identifies one bot in stored games. A game keeps the name that the bot had at the time, but a bot can be renamed, and
 * its name can pass to another bot.
 *
 * @param team the id of the team that owns it, if one does
 * @param renamed its versions under its former names
 * @param ofOthers the versions that other uploaded bots have had under this name
 * @param formerNames the former names under which its team's drafts count as this bot
 */
public record BotLineage(
        String name, @Nullable String team, Set<BotVersion> renamed, Set<String> ofOthers, Set<String> formerNames) {

    /** For a name that no uploaded bot has. It includes every version that played under that name. */
    public static BotLineage ofName(String name) {
        return new BotLineage(name, null, Set.of(), Set.of(), Set.of());
    }

    /**
     * @param startedBy the team that started the game, and so owns any draft in it
     */
    public boolean includes(BotVersion played, @Nullable String startedBy) {
        if (!played.isDraft()) {
            return renamed.contains(played) || (played.name().equals(name) && !ofOthers.contains(played.version()));
        }
        return played.name().equals(name)
                ? team == null || startedBy == null || team.equals(startedBy)
                : formerNames.contains(played.name()) && Objects.equals(team, startedBy);
    }
}
