package rectangularia.hosting.guest;

import java.io.DataInputStream;
import java.io.IOException;

/**
 * Plays one Java bot, in game after game. It gets events from {@link EventCodec} and replies as the bot protocol does.
 * Before each game it says that it has started, so that neither starting nor cleaning up counts as the bot's time.
 */
public final class BotMain {
    public static final String STARTED = "{\"type\":\"started\"}";

    /** Sixteen times Java's usual stack. A recursion with no end still fails at once. */
    private static final long STACK_BYTES = 16L << 20;

    private BotMain() {}

    /** @param args the bot's class, and the jar of its compiled sources */
    public static void main(String[] args) {
        String scratch = System.getenv("TMPDIR");
        System.setProperty("java.io.tmpdir", scratch);
        System.setProperty("user.home", scratch);
        Console console = new Console();
        int status = 1;
        try {
            playGames(args[0], args[1], console);
            status = 0;
        } catch (Throwable e) {
            Replies.log(e);
        } finally {
            console.exit(status);
        }
    }

    private static void playGames(String botClass, String classes, Console console)
            throws IOException, InterruptedException {
        DataInputStream in = new DataInputStream(console.input());
        WarmUp.run();
        BotLoader.Factory loaders = new BotLoader.Factory(classes);
        ProcessReset reset = new ProcessReset(console);
        BotLoader loader = loaders.create(false);
        while (true) {
            console.send(STARTED);
            int company = in.read();
            if (company < 0) {
                return;
            }
            GuestGame game = new GuestGame(console, in, company, botClass, loader);
            // A thread for each game, so that no thread-local value outlasts one.
            Thread thread = new Thread(null, game, "bot", STACK_BYTES);
            thread.setContextClassLoader(loader);
            thread.start();
            thread.join();
            if (!game.allowsAnother() || reset.isOccupied()) {
                return;
            }
            boolean usedLogging = loader.usedLogging();
            if (!game.wasLight() || !loader.clearForNextGame(botClass)) {
                loader.close();
                loader = loaders.create(game.wasLight());
            }
            if (!reset.restore(usedLogging)) {
                return;
            }
            console.endLog();
        }
    }
}
