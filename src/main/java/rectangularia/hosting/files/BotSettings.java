package rectangularia.hosting.files;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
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
import rectangularia.support.BadInputException;

/**
 * A bot's bot.yml. Every value is read as the text that was typed, so {@code 010} and {@code no} stay as they are.
 *
 * @param run the command that starts it; empty if it is to be found out
 * @param build the command that compiles it; empty for none
 * @param main the class of a Java bot, where several would do
 * @param hasUnusableBuild whether {@code build} is there but is no list. Release 1 took such a line for the author's note
 */
public record BotSettings(
        List<String> run, List<String> build, @Nullable String main, boolean hasUnusableBuild) {
    /** Notepad adds ".txt" without asking. */
    public static final List<String> NAMES = List.of("bot.yml", "bot.yaml", "bot.yml.txt");

    private static final String EXAMPLE = "as in \"run: [python3, bot.py]\"";

    public static BotSettings of(FileTree folder) {
        Optional<String> file = NAMES.stream().filter(folder.files()::contains).findFirst();
        return file.isEmpty()
                ? new BotSettings(List.of(), List.of(), null, false)
                : read(file.get(), folder.text(file.get()));
    }

    private static BotSettings read(String file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(1 << 16);
        try {
            return of(file, new Yaml(options).compose(new StringReader(text)));
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw new BadInputException(file + ":" + line + ": " + e.getProblem());
        } catch (YAMLException e) {
            throw new BadInputException(file + " is not a short YAML text.");
        }
    }

    private static BotSettings of(String file, @Nullable Node document) {
        if (!(document instanceof MappingNode settings)) {
            throw new BadInputException(file + " must say how to start the bot, " + EXAMPLE + ".");
        }
        List<String> run = List.of();
        List<String> build = List.of();
        String main = null;
        boolean unusableBuild = false;
        for (NodeTuple setting : settings.getValue()) {
            Node value = setting.getValueNode();
            switch (text(file, setting.getKeyNode())) {
                case "run" -> run = words(file, value);
                case "build" -> {
                    unusableBuild = !(value instanceof SequenceNode list)
                            || list.getValue().isEmpty();
                    build = unusableBuild ? List.of() : words(file, value);
                }
                case "main" -> main = text(file, value);
                default -> {
                    // Unknown keys are allowed, for the author's own notes.
                }
            }
        }
        return new BotSettings(run, build, main, unusableBuild);
    }

    private static List<String> words(String file, Node node) {
        if (!(node instanceof SequenceNode list) || list.getValue().isEmpty()) {
            throw problem(file, node, "run must be a list of words, " + EXAMPLE);
        }
        return list.getValue().stream().map(word -> text(file, word)).toList();
    }

    private static String text(String file, Node node) {
        if (!(node instanceof ScalarNode word) || word.getValue().contains("\0")) {
            throw problem(file, node, "a plain word is needed here");
        }
        return word.getValue();
    }

    private static BadInputException problem(String file, Node node, String what) {
        return new BadInputException(file + ":" + (node.getStartMark().getLine() + 1) + ": " + what + ".");
    }
}
