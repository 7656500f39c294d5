package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;
import rectangularia.support.BadInputException;

/**
 * A bot's bot.yml. Every value is read as the text that was typed, so {@code 010} and {@code no} stay as they are.
 *
 * @param run the command that starts it; empty for a Java bot
 * @param main the class of a Java bot, where several would do
 */
public record BotSettings(List<String> run, @Nullable String main) {
    private static final String FILE = "bot.yml";
    private static final String EXAMPLE = "as in \"run: [python3, bot.py]\"";

    public static BotSettings of(BotFolder folder) throws IOException {
        if (!folder.files().contains(FILE)) {
            return new BotSettings(List.of(), null);
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(1 << 16);
        try (InputStream in = Files.newInputStream(folder.path().resolve(FILE));
                Reader text = new UnicodeReader(in)) {
            return of(new Yaml(options).compose(text));
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw new BadInputException(FILE + ":" + line + ": " + e.getProblem());
        } catch (YAMLException e) {
            throw new BadInputException(FILE + " is not a short YAML text in UTF-8.");
        }
    }

    private static BotSettings of(@Nullable Node document) {
        if (!(document instanceof MappingNode settings)) {
            throw new BadInputException(FILE + " must say how to start the bot, " + EXAMPLE + ".");
        }
        List<String> run = List.of();
        String main = null;
        for (NodeTuple setting : settings.getValue()) {
            Node value = setting.getValueNode();
            switch (text(setting.getKeyNode())) {
                case "run" -> run = words(value);
                case "main" -> main = text(value);
                default -> {
                    // Room for the author's own notes.
                }
            }
        }
        return new BotSettings(run, main);
    }

    private static List<String> words(Node node) {
        if (!(node instanceof SequenceNode list) || list.getValue().isEmpty()) {
            throw problem(node, "run must be a list of words, " + EXAMPLE);
        }
        return list.getValue().stream().map(BotSettings::text).toList();
    }

    private static String text(Node node) {
        if (!(node instanceof ScalarNode word) || word.getValue().contains("\0")) {
            throw problem(node, "a plain word is needed here");
        }
        return word.getValue();
    }

    private static BadInputException problem(Node node, String what) {
        return new BadInputException(FILE + ":" + (node.getStartMark().getLine() + 1) + ": " + what + ".");
    }
}
