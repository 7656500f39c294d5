package rectangularia.hosting.guest;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The messages to and from {@link BuildMain}. */
public final class Build {
    private Build() {}

    /**
     * @param sources the text of each file, by its path in the bot's folder
     * @param jars the bot's own, which are also on the class path
     * @param main the bot's class, if its bot.yml names one
     */
    public record Request(
            Map<String, String> sources,
            List<String> jars,
            @Nullable String main) {}

    /** @param main null if there are problems */
    public record Compiled(
            List<String> problems,
            Map<String, byte[]> classes,
            @Nullable String main) {
        static Compiled refusal(List<String> problems) {
            return new Compiled(problems, Map.of(), null);
        }
    }
}
