package railway.sim;

public class Log {
    /** Writes a line to the bot's log. */
    public static void record(String line) {
        System.err.println(line);
    }
}
