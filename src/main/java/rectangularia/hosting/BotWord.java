package rectangularia.hosting;

import java.io.File;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import rectangularia.bots.BuiltInBot;
import rectangularia.support.BadInputException;

/**
 * A bot as a command line names it: {@code mybot}, or {@code mybot@share=0.6,depth=2}.
 *
 * @param bot a built-in name or a path, which may not exist
 */
record BotWord(String bot, Map<String, String> parameters) {
    /** A path or a value may itself contain an @, so the bot is the longest prefix that names an existing bot. */
    static BotWord parse(String word) {
        if (isBot(word)) {
            return new BotWord(word, Map.of());
        }
        for (int at = word.lastIndexOf('@'); at > 0; at = word.lastIndexOf('@', at - 1)) {
            String rest = word.substring(at + 1);
            // Even if the bot "team" exists, "team@school/bot" is a mistyped path, not "team" with parameters.
            if (isBot(word.substring(0, at)) && !rest.matches("[^=]*[/\\\\].*")) {
                return new BotWord(word.substring(0, at), parameters(rest, word));
            }
        }
        return new BotWord(word.replaceFirst("(?<=.)@[^@/\\\\]*=.*", ""), Map.of());
    }

    private static boolean isBot(String name) {
        return BuiltInBot.named(name).isPresent() || new File(name).exists();
    }

    private static Map<String, String> parameters(String text, String word) {
        if (text.matches(".*=\\{.*(,|\\.\\.).*}.*")) {
            throw malformed(word, "your shell did not expand the braces, so name the bot once for each value");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String part : text.split(",", -1)) {
            int equals = part.indexOf('=');
            if (equals < 0) {
                throw malformed(
                        word,
                        (part.isEmpty() ? "one is empty" : "\"" + part + "\" is not NAME=VALUE")
                                + ". Write them as in mybot@share=0.6,depth=2");
            }
            String name = part.substring(0, equals);
            String value = part.substring(equals + 1);
            if (!name.matches("[\\p{L}\\p{N}_.-]+")) {
                throw malformed(word, "a name has only letters, digits, _, - and ., so it cannot be \"" + name + "\"");
            }
            if (value.isBlank()) {
                throw malformed(word, name + " has no value");
            }
            if (values.put(name, value) != null) {
                throw malformed(word, name + " is given twice");
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private static BadInputException malformed(String word, String why) {
        return new BadInputException("The parameters of " + word + " cannot be read: " + why + ".");
    }

    /** The bot's name with its parameters, which tells apart players that differ only in those. */
    String label(String name) {
        return parameters.isEmpty()
                ? name
                : parameters.entrySet().stream()
                        .map(each -> each.getKey() + "=" + each.getValue())
                        .collect(Collectors.joining(",", name + "@", ""));
    }
}
