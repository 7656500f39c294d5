package rectangularia.auction;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values behind {@link GameView#param}, for one bot in one game. The Python library reads them in the same way. */
public final class BotParameters {
    static final BotParameters NONE = new BotParameters(Map.of(), (name, problem) -> {});

    /** The most names without a value that are reported, since a bot may ask for any number of them. */
    private static final int MOST_REPORTED = 20;

    private final Map<String, String> values;
    private final BiConsumer<String, @Nullable String> reads;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final Set<String> refused = ConcurrentHashMap.newKeySet();

    /**
     * @param reads is called once for each name that the bot asks for, and once more, with the problem, if its value
     *     does not fit
     */
    public BotParameters(Map<String, String> values, BiConsumer<String, @Nullable String> reads) {
        this.values = values;
        this.reads = reads;
    }

    String text(String name, String fallback) {
        return read(name, fallback, "text", text -> text);
    }

    long whole(String name, long fallback, long least, long most) {
        return read(name, fallback, "a whole number", text -> {
            long number = Long.parseLong(text);
            return number >= least && number <= most ? number : null;
        });
    }

    double number(String name, double fallback) {
        return read(name, fallback, "a number", text -> {
            double number = Double.parseDouble(text);
            // Java alone would also take 1d and 2f.
            return Double.isFinite(number) && !Character.isLetter(text.charAt(text.length() - 1)) ? number : null;
        });
    }

    boolean flag(String name, boolean fallback) {
        return read(name, fallback, "true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> null;
        });
    }

    private <T> T read(String name, T fallback, String kind, Function<String, @Nullable T> parser) {
        if (values.isEmpty()) {
            return fallback;
        }
        String text = values.get(name);
        if ((text != null || reported.size() < MOST_REPORTED) && reported.add(name)) {
            reads.accept(name, null);
        }
        if (text == null) {
            return fallback;
        }
        T value;
        try {
            value = parser.apply(text);
        } catch (NumberFormatException notANumber) {
            value = null;
        }
        if (value != null) {
            return value;
        }
        String problem = "the parameter " + name + " must be " + kind + " like its default, " + fallback + ", not \""
                + text + "\"";
        if (refused.add(name)) {
            reads.accept(name, problem);
        }
        throw new IllegalArgumentException(problem);
    }
}
