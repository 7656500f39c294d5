package rectangularia.server.bots;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How games know the bot that has a name today. They keep the name that it had, and a name can pass to another bot.
 *
 * @param team the id of the team that owns it, if one does
 * @param renamed its versions under its former names
 * @param ofOthers the versions that other uploaded bots have had under this name
 * @param formerNames under which its team's drafts are its own
 */
public record BotLineage(
        String name, @Nullable String team, Set<BotVersion> renamed, Set<String> ofOthers, Set<String> formerNames) {

    /** For a name that no uploaded bot has, which means whatever played under it. */
    public static BotLineage ofName(String name) {
        return new BotLineage(name, null, Set.of(), Set.of(), Set.of());
    }

    /** @param startedBy the team that started the game, whose own any draft in it is */
    public boolean includes(BotVersion played, @Nullable String startedBy) {
        if (!played.isDraft()) {
            return renamed.contains(played) || (played.name().equals(name) && !ofOthers.contains(played.version()));
        }
        return played.name().equals(name)
                ? team == null || startedBy == null || team.equals(startedBy)
                : formerNames.contains(played.name()) && Objects.equals(team, startedBy);
    }
}
