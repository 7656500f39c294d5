package rectangularia.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bots that only pass, and take their time, so that a test can catch a game while it runs. */
public final class SlowBots {
    /** Waits a twentieth of a second on each turn. */
    public static final String SLOW = "slow";

    /** Never answers its first turn. With the default limits it is put out after ten seconds. */
    public static final String STUCK = "stuck";

    private SlowBots() {}

    /** Puts both where a test server in this folder finds them. */
    public static void install(Path serverFolder) {
        Needs.program("sh");
        write(serverFolder, SLOW, "sleep 0.05");
        write(serverFolder, STUCK, "sleep 300");
    }

    private static void write(Path serverFolder, String name, String wait) {
        try {
            Path folder = Files.createDirectories(serverFolder.resolve("bots").resolve(name));
            if (Files.exists(folder.resolve("bot.yml"))) {
                return;
            }
            Files.writeString(folder.resolve("bot.sh"), """
                    read -r start
                    echo '<i>hello</i> from the log' >&2
                    echo '{"type":"ready"}'
                    while read -r turn; do
                      %s
                      echo '{"type":"pass"}'
                    done
                    """.formatted(wait));
            Files.writeString(folder.resolve("bot.yml"), "run: [sh, bot.sh]\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
